package org.vaadin.addons.typedrouter.match.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the route of a path. From left to right, static text ranks before a parameter with a prefix or suffix, that before
 * a plain parameter, and that before a splat. Optional segments are expanded when a route is added.
 *
 * <p>That order decides between routes. Where several forms of one route fit, the most specific is offered first, and
 * of equals the one that fills the earlier optional: {@code :lang?/docs/*} reads {@code /docs/docs} as having a language.
 *
 * <p>A path costs one look-up for each {@link Shape} of its length, however many routes have that shape. A tree of
 * segments would fetch from memory at each level, which takes longer than the look-ups once there are thousands of routes.
 *
 * <p>Once filled and safely published, it can be read from any number of threads.
 *
 * @param <R> what the caller keeps for each route; compared by identity
 */
public final class RouteMatcher<R> {

    private final Map<Shape, ShapeTable<R>> tables = new LinkedHashMap<>();

    /** For each number of segments, the shapes that can take them, in rank order. The last serves all longer paths too. */
    private final List<List<ShapeTable<R>>> byLength = new ArrayList<>(List.of(new ArrayList<>()));

    private final Texts texts = new Texts();
    private final IdentityHashMap<R, Integer> ordinals = new IdentityHashMap<>();

    /** Equal ones are kept once, so that they stay in the processor's cache. */
    private final Map<Reading, Reading> readings = new HashMap<>();

    /** Adds a route that takes any values. */
    public void add(List<RoutePattern> chain, R route) {
        add(chain, route, values -> true);
    }

    /**
     * Adds a route that can be the end of a match. Of routes that take the same paths, the first added is offered first.
     *
     * @param chain the pattern of each level, outermost first
     * @param takes answers {@link PathMatch#fits()}
     * @throws IllegalArgumentException if the patterns cannot be {@linkplain RoutePattern#concat nested}
     */
    public void add(List<RoutePattern> chain, R route, Predicate<Map<String, String>> takes) {
        List<Form> forms =
                Form.expand(chain).stream().sorted(Form.MOST_SPECIFIC_FIRST).toList();
        ordinals.putIfAbsent(route, ordinals.size());
        for (int rank = 0; rank < forms.size(); rank++) {
            Form form = forms.get(rank);
            Reading own = Reading.of(forms, rank, takes);
            tables.computeIfAbsent(Shape.of(form), this::newTable)
                    .add(
                            form.staticTexts(),
                            route,
                            forms.size() == 1 ? readings.computeIfAbsent(own, equal -> own) : own);
        }
    }

    private ShapeTable<R> newTable(Shape shape) {
        int length = shape.steps().size();
        while (byLength.size() <= length + 1) {
            byLength.add(new ArrayList<>(byLength.get(byLength.size() - 1)));
        }
        ShapeTable<R> table = new ShapeTable<>(shape, texts);
        for (List<ShapeTable<R>> ranked : byLength.subList(length, shape.splat() ? byLength.size() : length + 1)) {
            ranked.add(table);
            ranked.sort(Comparator.comparing(each -> each.shape));
        }
        return table;
    }

    /**
     * Offers the candidates in rank order and returns the first that is accepted, or null. As no link can hold them, a
     * path with a {@code .} or {@code ..} segment matches nothing, and neither is ever the value of a parameter or a
     * part of a splat's.
     *
     * @param rawPath the encoded path, without query or fragment
     */
    public @Nullable PathMatch<R> match(String rawPath, Predicate<PathMatch<R>> accept) {
        DecodedPath decoded = DecodedPath.of(rawPath);
        if (decoded.hasDotSegment()) {
            return null;
        }
        Search<R> search = new Search<>(rawPath, decoded, accept);
        List<ShapeTable<R>> ranked = byLength.get(Math.min(decoded.size(), byLength.size() - 1));
        for (int i = 0; i < ranked.size(); i++) {
            PathMatch<R> match = ranked.get(i).find(decoded, search);
            if (match != null) {
                return match;
            }
        }
        return null;
    }

    /** Returns the groups of different routes that have forms for the same paths, each group once and in rank order. */
    public List<List<R>> ties() {
        Map<List<Integer>, List<R>> groups = new LinkedHashMap<>();
        for (ShapeTable<R> table : tables.values()) {
            for (List<R> same : table.routesByText()) {
                Map<Integer, R> routes = new LinkedHashMap<>();
                same.forEach(route -> routes.putIfAbsent(requireNonNull(ordinals.get(route)), route));
                if (routes.size() > 1) {
                    groups.putIfAbsent(List.copyOf(routes.keySet()), List.copyOf(routes.values()));
                }
            }
        }
        return List.copyOf(groups.values());
    }

    private static final class Search<R> implements BiFunction<R, Reading, @Nullable PathMatch<R>> {
        private final String rawPath;
        private final DecodedPath decoded;
        private final Predicate<PathMatch<R>> accept;

        /** For routes with several forms, how many have been tried. Most searches meet no such route. */
        private @Nullable IdentityHashMap<List<Form>, Integer> tried;

        Search(String rawPath, DecodedPath decoded, Predicate<PathMatch<R>> accept) {
            this.rawPath = rawPath;
            this.decoded = decoded;
            this.accept = accept;
        }

        @Override
        public @Nullable PathMatch<R> apply(R route, Reading reading) {
            return reading.forms().isEmpty() ? offer(route, reading) : offerUpTo(route, reading);
        }

        /** Offers the forms of a route that fit and have not been tried, down to the reading's own. */
        private @Nullable PathMatch<R> offerUpTo(R route, Reading reading) {
            if (tried == null) {
                tried = new IdentityHashMap<>(4);
            }
            List<Form> forms = reading.forms();
            int first = tried.getOrDefault(forms, 0);
            tried.put(forms, Math.max(first, reading.rank() + 1));
            for (int rank = first; rank < reading.rank(); rank++) {
                PathMatch<R> match = forms.get(rank).matches(decoded.toList())
                        ? offer(route, Reading.of(forms, rank, reading.takes()))
                        : null;
                if (match != null) {
                    return match;
                }
            }
            return first <= reading.rank() ? offer(route, reading) : null;
        }

        private @Nullable PathMatch<R> offer(R route, Reading reading) {
            PathMatch<R> match = new PathMatch<>(route, reading, rawPath, decoded);
            return !reading.climbsIn(decoded) && accept.test(match) ? match : null;
        }
    }
}
