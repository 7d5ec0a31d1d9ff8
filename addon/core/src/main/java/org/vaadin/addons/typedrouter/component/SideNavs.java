package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.component.internal.link.LinkTarget;
import org.vaadin.addons.typedrouter.component.internal.menu.RouteMenuItem;
import org.vaadin.addons.typedrouter.component.internal.menu.SideNavLook;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteNode;

/**
 * Makes {@link SideNavItem}s behave as {@link NavLink}s do: their path stays current, and they are marked by the same
 * rule.
 *
 * <pre>{@code
 * sideNav.addItem(SideNavs.item("Products", new Products()));
 * }</pre>
 *
 * <p>An item is current at its target and below it. {@code item.setMatchNested(false)} makes it exact. Of items that differ
 * only in their query, the one whose values the URL has is current.
 */
public final class SideNavs {

    private record Binding(LinkTarget target, Registration subscription) implements Serializable {}

    private record AlsoCurrent(List<Class<? extends Destination>> destinations) implements Serializable {}

    private SideNavs() {}

    /**
     * Makes a side navigation of the routes that have a {@linkplain RouteNode#menu() menu item}, nested as in the tree. An item is
     * hidden while access control would deny its page and all those inside it. Labels follow the locale. More items can be added
     * to the result. With {@code RouterSettings.withIncludeMenuAnnotations}, it also has the views that have Vaadin's {@code @Menu}.
     */
    public static SideNav fromRoutes() {
        SideNav nav = new SideNav();
        RouteMenuItem.topLevel().forEach(nav::addItem);
        return nav;
    }

    /** Makes an item that leads to a destination. */
    public static SideNavItem item(String label, Destination destination) {
        SideNavItem item = new SideNavItem(label);
        bind(item, destination);
        return item;
    }

    /** Makes an item that leads to a path, which is read as {@link Link#Link(String, String)} reads it. */
    public static SideNavItem item(String label, String to) {
        SideNavItem item = new SideNavItem(label);
        bind(item, to);
        return item;
    }

    /** Points an item at a destination, in place of any earlier target. */
    public static Registration bind(SideNavItem item, Destination destination) {
        return bind(item, LinkTarget.at(destination));
    }

    /** Points an item at a path, in place of any earlier target. */
    public static Registration bind(SideNavItem item, String to) {
        return bind(item, LinkTarget.at(to));
    }

    /**
     * Shows an item only while access control would allow its target.
     *
     * @return the item
     * @throws IllegalArgumentException if it has not been made or bound by this class
     */
    public static SideNavItem hideWhenDenied(SideNavItem item) {
        requireTarget(item);
        AtomicBoolean allowed = new AtomicBoolean();
        Owner.of(item)
                .subscribe(
                        mount -> {
                            allowed.set(isAllowed(item, mount, allowed.get()));
                            return allowed.get();
                        },
                        item::setVisible);
        return item;
    }

    /**
     * Makes an item current also at and below the route of a destination that is not below the item's own path. Call it once for
     * each.
     *
     * @return the item
     * @throws IllegalArgumentException if the item has not been made or bound by this class, or no route has the destination
     */
    public static SideNavItem alsoCurrentAt(SideNavItem item, Class<? extends Destination> destination) {
        requireTarget(item);
        NestedRouters.tableOf(destination).nodeOf(destination);
        List<Class<? extends Destination>> all = new ArrayList<>(List.of(destination));
        Optional.ofNullable(ComponentUtil.getData(item, AlsoCurrent.class))
                .ifPresent(earlier -> all.addAll(earlier.destinations()));
        ComponentUtil.setData(item, AlsoCurrent.class, new AlsoCurrent(all));
        Owner.of(item).changed();
        return item;
    }

    private static void requireTarget(SideNavItem item) {
        if (ComponentUtil.getData(item, Binding.class) == null) {
            throw new IllegalArgumentException("The item has no target. Make it with SideNavs.item, or bind it first.");
        }
    }

    private static boolean isAllowed(SideNavItem item, Mount own, boolean lastAnswer) {
        Binding binding = ComponentUtil.getData(item, Binding.class);
        Mount mount = binding == null ? own : binding.target().scope(own);
        LinkTarget.Resolved target = binding == null ? null : binding.target().resolve(mount, StoredOptions.PUSH);
        return target == null || RouterUrls.of(mount).canAccess(target.url(), lastAnswer);
    }

    private static Registration bind(SideNavItem item, LinkTarget to) {
        Binding earlier = ComponentUtil.getData(item, Binding.class);
        if (earlier == null) {
            item.setMatchNested(true);
        } else {
            earlier.subscription().remove();
        }
        Binding binding = new Binding(to, SideNavLook.follow(item, mount -> look(item, to, to.scope(mount))));
        ComponentUtil.setData(item, Binding.class, binding);
        Owner.of(item).setIgnoresSearch(!to.followsSearch());
        return () -> {
            if (binding.equals(ComponentUtil.getData(item, Binding.class))) {
                binding.subscription().remove();
                ComponentUtil.setData(item, Binding.class, null);
                SideNavLook.release(item);
            }
        };
    }

    private static SideNavLook look(SideNavItem item, LinkTarget to, Mount mount) {
        LinkTarget.Resolved target = to.resolve(mount, StoredOptions.PUSH);
        if (target == null) {
            return SideNavLook.NO_LINK;
        }
        AlsoCurrent also = ComponentUtil.getData(item, AlsoCurrent.class);
        boolean atPath = target.matchesPath(!item.isMatchNested());
        List<LinkTarget.Resolved> rivals = atPath ? rivalsOf(item, target) : List.of();
        if (!rivals.isEmpty() && Owner.of(item).ignoresSearch()) {
            Owner.of(item).setIgnoresSearch(false);
        }
        return SideNavLook.of(
                mount,
                target.url(),
                (atPath && fitsBest(target, rivals))
                        || (also != null && SideNavLook.showsAny(mount, also.destinations())));
    }

    /** Returns the targets of the items around that have the same path and another query. */
    private static List<LinkTarget.Resolved> rivalsOf(SideNavItem item, LinkTarget.Resolved target) {
        SideNav nav = item.findAncestor(SideNav.class);
        Stream<Component> sections =
                nav == null ? Stream.empty() : nav.getParent().stream().flatMap(Component::getChildren);
        return sections.flatMap(
                        section -> section instanceof SideNav other ? withAllInside(other.getItems()) : Stream.empty())
                .flatMap(other -> Stream.ofNullable(ComponentUtil.getData(other, Binding.class))
                        .map(Binding::target)
                        .map(to -> to.resolve(to.scope(Owner.of(other).mount()), StoredOptions.PUSH)))
                .filter(other -> other != null
                        && other.url().path().equals(target.url().path())
                        && !other.url().search().equals(target.url().search()))
                .toList();
    }

    private static Stream<SideNavItem> withAllInside(List<SideNavItem> items) {
        return items.stream().flatMap(item -> Stream.concat(Stream.of(item), withAllInside(item.getItems())));
    }

    /** Among items for one path, the current one is that with the most search values, all of which the URL has. */
    private static boolean fitsBest(LinkTarget.Resolved target, List<LinkTarget.Resolved> rivals) {
        return rivals.isEmpty()
                || (target.matchesSearch(false)
                        && rivals.stream()
                                .noneMatch(rival -> rival.matchesSearch(false)
                                        && rival.url().search().size()
                                                > target.url().search().size()));
    }
}
