package org.vaadin.addons.typedrouter.component.internal.menu;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.RouteParameters;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.ViewTitles;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.MenuRoutes;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Keeps a {@link SideNavItem} true to a route that has a menu item. It finds the route by its place, as routes are not kept in a session. */
public final class RouteMenuItem implements Serializable {

    private static final long serialVersionUID = 1L;

    private record Heading(String label, boolean visible) {}

    private final SideNavItem item = new SideNavItem("");
    private final @Nullable RouteMenuItem parent;
    private final int position;
    private final @Nullable OwnRoutes routes;
    private final List<RouteMenuItem> children;
    private transient @Nullable Node route;
    private boolean lastAllowed;

    private RouteMenuItem(@Nullable RouteMenuItem parent, int position, Node route, @Nullable OwnRoutes routes) {
        this.routes = routes;
        this.parent = parent;
        this.position = position;
        this.route = route;
        Optional.ofNullable(requireNonNull(route.menu()).icon()).ifPresent(icon -> item.setPrefixComponent(icon.get()));
        children = inside(this, route, routes);
        children.forEach(child -> item.addItem(child.item));
        SideNavLook.follow(item, mount -> look(scope(mount)));
        Owner.of(item).subscribe(mount -> heading(scope(mount)), heading -> {
            item.setLabel(heading.label());
            item.setVisible(heading.visible());
        });
        Owner.of(item).setIgnoresSearch(true);
    }

    /** An item at the top of a menu, and its place there. */
    record Ranked(SideNavItem item, double order) {}

    public static List<SideNavItem> topLevel() {
        Mount making = UI.getCurrent() == null ? null : RouterViews.acting(UI.getCurrent());
        OwnRoutes own = making == null ? null : making.environment().ownRoutes();
        Stream<Ranked> ofTree = inside(null, null, own).stream()
                .map(each -> new Ranked(
                        each.item, requireNonNull(each.route().menu()).order()));
        return Stream.concat(ofTree, own == null ? AnnotatedMenuItems.make(RouterApp.current()) : Stream.empty())
                .sorted(Comparator.comparingDouble(Ranked::order))
                .map(Ranked::item)
                .toList();
    }

    private static List<RouteMenuItem> inside(
            @Nullable RouteMenuItem parent, @Nullable Node route, @Nullable OwnRoutes own) {
        List<Node> routes = MenuRoutes.inside(route, tableOf(own));
        return IntStream.range(0, routes.size())
                .mapToObj(i -> new RouteMenuItem(parent, i, routes.get(i), own))
                .toList();
    }

    private static RouteTable tableOf(@Nullable OwnRoutes own) {
        return own == null ? RouterApp.current().table() : own.table(RouterApp.current());
    }

    private Mount scope(Mount mount) {
        return Routers.outward(mount, router -> router.ownRoutes() == routes);
    }

    private Node route() {
        if (route == null) {
            route = MenuRoutes.inside(parent == null ? null : parent.route(), tableOf(routes))
                    .get(position);
        }
        return route;
    }

    private @Nullable RouteMatch match(Mount mount) {
        return MenuRoutes.seenFrom(
                route(),
                mount.state().target().routes(),
                mount.page().values(),
                mount.environment().table());
    }

    /** Returns where it leads, or null if it has no page that the user may open. */
    private @Nullable AppUrl url(Mount mount) {
        RouterUrls urls = RouterUrls.of(mount);
        RouteMatch match = match(mount);
        if (match == null
                || !MenuRoutes.isPage(route(), match.path(), mount.environment().table())) {
            return null;
        }
        AppUrl url = urls.retaining(match.path(), mount);
        lastAllowed = urls.canAccess(url, lastAllowed);
        return lastAllowed ? url : null;
    }

    private Heading heading(Mount mount) {
        RouteMatch match = isVisible(mount) ? match(mount) : null;
        return match == null ? new Heading("", false) : new Heading(label(match, mount), true);
    }

    /** A title that needs a loader's result is not known here. */
    private static String label(RouteMatch match, Mount mount) {
        return match.title()
                .or(() -> match.view()
                        .map(view -> ViewTitles.of(mount.environment().app())
                                .titleOf(view, RouteParameters.empty(), SearchParams.empty()))
                        .filter(title -> !title.isEmpty()))
                .orElse(match.path());
    }

    private boolean isVisible(Mount mount) {
        return url(mount) != null || children.stream().anyMatch(child -> child.isVisible(mount));
    }

    private SideNavLook look(Mount mount) {
        AppUrl url = url(mount);
        return url == null ? SideNavLook.NO_LINK : SideNavLook.of(mount, url, shows(mount) && !showsInside(mount));
    }

    private boolean shows(Mount mount) {
        return mount.state().target().includes(route())
                || SideNavLook.showsAny(mount, requireNonNull(route().menu()).currentAt());
    }

    /** Only the innermost item of a page is the current one. */
    private boolean showsInside(Mount mount) {
        return children.stream()
                .anyMatch(child -> child.showsInside(mount) || (child.shows(mount) && child.url(mount) != null));
    }
}
