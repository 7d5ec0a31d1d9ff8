package org.vaadin.addons.typedrouter.route.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.PathMatch;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;

/**
 * The routes that a path leads to.
 *
 * @param failure why there is nothing to show inside the last route: no child matches, or discovering them failed
 */
public record Matched(PathMatch<Node> match, @Nullable RuntimeException failure) {

    public Node last() {
        return match.route();
    }

    public List<Node> chain() {
        return last().chain();
    }

    public Map<String, String> values() {
        return match.values();
    }

    /** Returns the paths that {@code ..} steps through from the route at a level. */
    public List<String> levelPaths(int level) {
        return level < 0 ? List.of("/") : RelativePaths.levels(last().patterns, match, Math.min(level, last().level()));
    }

    public String pathAt(int level) {
        return "/" + String.join("/", match.segments().subList(0, match.end(level)));
    }

    /** Returns the path down to a level with its values as a link spells them, so that {@code /products/007} is {@code /products/7}. */
    public String cleanPathAt(int level, RouteTable table) {
        Node route = chain().get(level);
        try {
            Map<String, String> clean = cleanValues(route, table.settings());
            String path = route.fullPattern().build(clean, route::fits);
            Matched back = table.matchKnown(path);
            return back != null && back.chain().contains(route) ? path : pathAt(level);
        } catch (IllegalArgumentException noLinkCouldHoldThem) {
            return pathAt(level);
        }
    }

    /** Tells whether a link would spell a value in another way. */
    public boolean hasUnusualValue(SchemaSettings settings) {
        try {
            return !cleanValues(last(), settings).equals(values());
        } catch (IllegalArgumentException noLinkCouldHoldThem) {
            return false;
        }
    }

    private Map<String, String> cleanValues(Node route, SchemaSettings settings) {
        Map<String, String> clean = new HashMap<>(values());
        for (Class<? extends Record> type : route.records()) {
            clean.putAll(respell(type, settings));
        }
        return clean;
    }

    private <P> Map<String, String> respell(Class<P> type, SchemaSettings settings) {
        return PathRecord.of(type, settings).write(read(type, values(), settings));
    }

    /**
     * Describes each route of the chain.
     *
     * @param data gives the result of a loader, or null
     */
    public List<RouteMatch> describe(SchemaSettings settings, Function<Class<?>, @Nullable Object> data) {
        return chain().stream()
                .<RouteMatch>map(node -> new MatchedRoute(node, pathAt(node.level()), values(), settings, data))
                .toList();
    }

    /** Reads path values into a record, or throws {@link Unavailable}. */
    public static <P> P read(Class<P> type, Map<String, String> values, SchemaSettings settings) {
        PathRecord<P> record = PathRecord.of(type, settings);
        P params = record.read(values);
        if (params == null) {
            throw new Unavailable(
                    "The path values of this route do not fit " + type.getName() + ": " + record.explain(values));
        }
        return params;
    }
}
