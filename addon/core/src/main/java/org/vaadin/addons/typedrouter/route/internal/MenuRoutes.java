package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.PageTitle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.RouteMatch;

/** Finds the routes that have a menu item, and their paths and labels. */
public final class MenuRoutes {

    private MenuRoutes() {}

    /** Returns the items directly inside one or, for null, those at the top. They are in the order in which they show. */
    public static List<Node> inside(@Nullable Node parent, RouteTable table) {
        return nearest(parent == null ? table.roots() : parent.children())
                .sorted(Comparator.comparingInt(
                        route -> requireNonNull(route.menu()).order()))
                .toList();
    }

    private static Stream<Node> nearest(List<Node> routes) {
        return routes.stream().flatMap(route -> route.menu() != null ? Stream.of(route) : nearest(route.children()));
    }

    /**
     * Returns an item's route as seen from a page, or null if it needs a path value which that page does not have. A value is
     * taken only from a route that both are below, since {@code :id} means something else elsewhere.
     */
    public static @Nullable RouteMatch seenFrom(
            Node route, List<Node> pageRoutes, Map<String, String> pageValues, RouteTable table) {
        Map<String, String> values = new HashMap<>(pageValues);
        values.keySet()
                .retainAll(route.chain().stream()
                        .filter(pageRoutes::contains)
                        .flatMap(shared -> shared.fullPattern().names().stream()
                                .filter(name -> shared != route
                                        || !route.pattern.names().contains(name)
                                        || !route.pattern.isOptional(name)))
                        .toList());
        RoutePattern pattern = route.fullPattern();
        if (pattern.names().stream().anyMatch(name -> !pattern.isOptional(name) && !values.containsKey(name))) {
            return null;
        }
        return new MatchedRoute(route, pattern.build(values, route::fits), values, table.settings(), loader -> null);
    }

    /** Tells whether a path shows the route, as that of a route which only groups others does not. */
    public static boolean isPage(Node route, String path, RouteTable table) {
        if (route.stock() != null || route.isUndiscovered()) {
            return true;
        }
        Matched there = table.matchKnown(path);
        return there != null && there.chain().contains(route);
    }

    static boolean hasAnnotatedTitle(Node route) {
        Class<?> view = route.view();
        return view != null && view.isAnnotationPresent(PageTitle.class);
    }
}
