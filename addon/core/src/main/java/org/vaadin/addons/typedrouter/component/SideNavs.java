package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;

/**
 * Makes {@link SideNavItem}s behave as {@link NavLink}s do: their path stays current, and they are marked by the same
 * rule.
 *
 * <pre>{@code
 * sideNav.addItem(SideNavs.item("Products", new Products()));
 * }</pre>
 *
 * <p>An item is current at its target and below it. {@code item.setMatchNested(false)} makes it exact.
 */
public final class SideNavs {

    /**
     * The element compares the address bar with its path as encoded text, and needs its whole query, so it would disagree
     * under a mask or a modal and on other spellings. It has no public way to be told. Should these private names go, its
     * own comparison applies again.
     */
    private static final String OBEY =
            "this.__isCurrent = () => this.hasAttribute('data-active'); this.__updateCurrent?.()";

    private static final String RELEASE = "delete this.__isCurrent; this.__updateCurrent?.()";

    /** Tells the script that the anchor inside is one of the router's links. */
    private static final String OWN_LINK = "data-typed-item";

    private record Look(@Nullable String href, boolean active) {}

    private record Binding(LinkTarget target, Registration subscription) implements Serializable {}

    private SideNavs() {}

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
        if (ComponentUtil.getData(item, Binding.class) == null) {
            throw new IllegalArgumentException("The item has no target. Make it with SideNavs.item, or bind it first.");
        }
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

    private static boolean isAllowed(SideNavItem item, Mount mount, boolean lastAnswer) {
        Binding binding = ComponentUtil.getData(item, Binding.class);
        LinkTarget.Resolved target = binding == null ? null : binding.target().resolve(mount, StoredOptions.PUSH);
        return target == null || RouterContext.of(mount).canAccess(target.url(), lastAnswer);
    }

    private static Registration bind(SideNavItem item, LinkTarget to) {
        Binding earlier = ComponentUtil.getData(item, Binding.class);
        if (earlier == null) {
            item.setMatchNested(true);
        } else {
            earlier.subscription().remove();
        }
        Binding binding =
                new Binding(to, Owner.of(item).follow(mount -> look(item, to, mount), look -> show(item, look)));
        ComponentUtil.setData(item, Binding.class, binding);
        Owner.of(item).setIgnoresSearch(!to.followsSearch());
        item.getElement().setAttribute(OWN_LINK, true);
        return () -> {
            if (binding.equals(ComponentUtil.getData(item, Binding.class))) {
                binding.subscription().remove();
                ComponentUtil.setData(item, Binding.class, null);
                item.getElement()
                        .removeAttribute(OWN_LINK)
                        .removeAttribute("data-active")
                        .executeJs(RELEASE);
            }
        };
    }

    private static Look look(SideNavItem item, LinkTarget to, Mount mount) {
        LinkTarget.Resolved target = to.resolve(mount, StoredOptions.PUSH);
        return target == null
                ? new Look(null, false)
                : new Look(target.url().toHref(), target.matchesPath(!item.isMatchNested()));
    }

    private static void show(SideNavItem item, Look look) {
        Element element = item.getElement();
        // Not setPath, which would encode the escapes a second time.
        if (look.href() == null) {
            element.removeAttribute("path");
        } else {
            element.setAttribute("path", look.href());
        }
        element.setAttribute("data-active", look.active()).executeJs(OBEY);
    }
}
