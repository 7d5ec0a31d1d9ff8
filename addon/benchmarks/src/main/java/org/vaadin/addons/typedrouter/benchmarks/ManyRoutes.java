package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** Any number of routes, ten to a section, and visits to them. Flow reads the same patterns as the add-on. */
final class ManyRoutes {
    /** A power of two, so that a mask picks the next. */
    static final int VISITS = 1024;

    record Visit(String path, String pattern, Map<String, String> values) {}

    public static final class View extends Div {}

    public record Id(long id) {}

    public record Item(long id, long item) {}

    /** A destination serves one route only, so the routes get the types of their values from a loader, which never runs. */
    public static final class ById implements RouteLoader<Id, Id> {
        @Override
        public Id load(Id params, LoadContext context) {
            return params;
        }
    }

    public static final class ByItem implements RouteLoader<Item, Item> {
        @Override
        public Item load(Item params, LoadContext context) {
            return params;
        }
    }

    private static final List<String> SHAPES = List.of(
            "",
            "/new",
            "/search",
            "/reports/monthly",
            "/:id",
            "/:id/edit",
            "/:id/history",
            "/:id/items",
            "/:id/items/:item",
            "/:id/items/:item/notes");

    private ManyRoutes() {}

    static List<String> patterns(int routes) {
        return IntStream.range(0, routes)
                .mapToObj(i -> "section" + i / SHAPES.size() + SHAPES.get(i % SHAPES.size()))
                .toList();
    }

    static RouteNode[] typed(int routes) {
        return patterns(routes).stream().map(ManyRoutes::typed).toArray(RouteNode[]::new);
    }

    private static RouteNode typed(String pattern) {
        RouteNode route = route(pattern, View.class);
        return !pattern.contains(":") ? route : route.loader(pattern.contains(":item") ? ByItem.class : ById.class);
    }

    static Server stock(int routes) {
        return Server.stock(
                registry -> patterns(routes).forEach(pattern -> registry.setRoute(pattern, View.class, List.of())));
    }

    /** Returns visits that are spread evenly over all routes. The paths have no leading slash. */
    static List<Visit> visits(int routes) {
        Random random = new Random(1);
        List<String> patterns = patterns(routes);
        List<Visit> visits = new ArrayList<>();
        while (visits.size() < VISITS) {
            String pattern = patterns.get(random.nextInt(routes));
            String path = pattern;
            Map<String, String> values = new HashMap<>();
            for (String name : List.of("id", "item")) {
                if (pattern.contains(":" + name)) {
                    String value = Integer.toString(random.nextInt(100_000));
                    values.put(name, value);
                    path = path.replace(":" + name, value);
                }
            }
            visits.add(new Visit(path, pattern, values));
        }
        return visits;
    }
}
