package org.vaadin.addons.typedrouter.testkit.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.PathMatch;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths;
import org.vaadin.addons.typedrouter.match.internal.RouteMatcher;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.Forwarding;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;
import org.vaadin.addons.typedrouter.schema.internal.ValueFacts;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The routes as they are now: what they promise, and where a path leads in them. */
public final class LiveRoutes {

    private static final int MAX_REDIRECTS = 20;
    private static final int MAX_COMBINATIONS = 10_000;

    /**
     * @param keepsSearch whether the query has come along through all redirects
     * @param values the path values there, unless a function of the application's has worked them out
     */
    record Landing(Node route, boolean redirected, boolean keepsSearch, Map<String, String> values) {}

    private final RouteTable table;
    private final List<Node> routes;
    private final Map<Node, RoutePromise> promises = new HashMap<>();

    public LiveRoutes(RouteTable table) {
        this.table = table;
        routes = table.discoverAll().stream()
                .filter(route -> route.isEndpoint() || route.stock() != null)
                .toList();
    }

    /** Leaves out a layout whose own path shows a child. */
    public List<RoutePromise> promises() {
        return routes.stream()
                .filter(route -> routes.stream()
                        .noneMatch(other -> !other.equals(route)
                                && other.chain().contains(route)
                                && other.patternText().equals(route.patternText())))
                .map(this::promiseOf)
                .sorted(Comparator.comparing(RoutePromise::pattern))
                .toList();
    }

    RoutePromise promiseOf(Node route) {
        RoutePromise known = promises.get(route);
        if (known == null) {
            known = route.forwarding() == null ? page(route) : redirect(route);
            promises.put(route, known);
        }
        return known;
    }

    private RoutePromise page(Node route) {
        List<AccessRule> all = route.chain().stream()
                .flatMap(outer -> Stream.ofNullable(outer.view()))
                .flatMap(AccessRule::of)
                .distinct()
                .toList();
        return new RoutePromise(
                route.patternText(),
                nameOf(route),
                false,
                all.stream()
                        .filter(rule -> all.stream().noneMatch(other -> !other.equals(rule) && other.implies(rule)))
                        .toList(),
                route.chain().stream()
                        .flatMap(outer -> outer.outlets().stream())
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                outlet -> AccessRule.of(outlet.getValue()).toList(),
                                (outer, inner) -> inner,
                                TreeMap::new)),
                route.chain().stream()
                        .flatMap(outer -> outer.guards().stream())
                        .map(Class::getSimpleName)
                        .distinct()
                        .toList(),
                pathValues(route),
                schemasOf(route)
                        .flatMap(schema -> ValueFacts.ofSearch(schema).stream()
                                .map(facts -> ValuePromise.of(facts, text -> reads(schema, facts.key(), text))))
                        .distinct()
                        .sorted(Comparator.comparing(ValuePromise::name))
                        .toList());
    }

    private RoutePromise redirect(Node route) {
        RoutePromise own = new RoutePromise(
                route.patternText(), "", true, List.of(), Map.of(), List.of(), pathValues(route), List.of());
        return own.samples(own.forms().get(0)).stream()
                .flatMap(path -> Stream.ofNullable(follow(path)))
                .findFirst()
                .map(landing -> new RoutePromise(
                        own.pattern(),
                        nameOf(landing.route()),
                        true,
                        List.of(),
                        Map.of(),
                        List.of(),
                        own.path(),
                        List.of()))
                .orElse(own);
    }

    private static String nameOf(Node route) {
        return requireNonNull(route.view()).getSimpleName();
    }

    Stream<SearchSchema<?>> schemasOf(Node route) {
        return route.chain().stream()
                .flatMap(outer -> Stream.concat(outer.searches().stream(), outer.retainedRecords().stream()))
                .distinct()
                .map(type -> SearchSchema.of(type, table.settings()));
    }

    static boolean reads(SearchSchema<?> schema, String key, String text) {
        return schema.parse(SearchParams.of(key, text), Locale.ENGLISH)
                .violations()
                .isEmpty();
    }

    /** A record reads all its values together, so each is tried beside others that are known to fit. */
    private List<ValuePromise> pathValues(Node route) {
        Map<String, ValueFacts> values = new LinkedHashMap<>();
        route.records()
                .forEach(record -> ValueFacts.ofPath(PathRecord.of(record, table.settings()))
                        .forEach(facts -> values.put(facts.key(), facts)));
        Stream<Map<String, String>> combinations = Stream.of(Map.of());
        for (ValueFacts facts : values.values()) {
            List<String> texts = Examples.candidates(facts);
            combinations = combinations.flatMap(others -> texts.stream().map(text -> with(others, facts.key(), text)));
        }
        Optional<Map<String, String>> fitting =
                combinations.limit(MAX_COMBINATIONS).filter(route::fits).findFirst();
        return values.values().stream()
                .map(facts -> ValuePromise.of(
                        facts, text -> fitting.isPresent() && isOwnPath(route, with(fitting.get(), facts.key(), text))))
                .toList();
    }

    private boolean isOwnPath(Node route, Map<String, String> values) {
        try {
            Matched there = table.matchKnown(route.fullPattern().build(values, route::fits));
            return route.fits(values)
                    && (route.stock() != null || (there != null && there.chain().contains(route)));
        } catch (IllegalArgumentException cannotStandInAPath) {
            return false;
        }
    }

    private static Map<String, String> with(Map<String, String> values, String name, String text) {
        Map<String, String> next = new HashMap<>(values);
        next.put(name, text);
        return next;
    }

    /** Returns the page that a path leads to, or null if it leads to none. */
    @Nullable
    Landing follow(String start) {
        String path = start;
        boolean keepsSearch = true;
        boolean computed = false;
        for (int hops = 0; hops <= MAX_REDIRECTS; hops++) {
            Matched matched = table.matchKnown(path);
            Node stock = stockAt(path, matched);
            if (stock != null || matched == null) {
                return stock == null ? null : new Landing(stock, hops > 0, keepsSearch, Map.of());
            }
            Forwarding forwarding = matched.last().forwarding();
            if (forwarding == null) {
                return new Landing(matched.last(), hops > 0, keepsSearch, computed ? Map.of() : matched.values());
            }
            try {
                Address target = targetOf(forwarding.redirect(matched.values(), table.settings()), matched, path);
                path = target.url().path();
                keepsSearch &= !target.hasSearch();
                computed |= forwarding.typed() != null;
            } catch (RuntimeException leadsNowhere) {
                return null;
            }
        }
        return null;
    }

    private Address targetOf(Redirect redirect, Matched from, String path) {
        return redirect.destination().map(table::addressOf).orElseGet(() -> {
            RelativePaths.Resolved to = RelativePaths.resolve(
                    from.levelPaths(from.last().level() - 1),
                    path,
                    redirect.path().orElseThrow(),
                    false);
            return new Address(AppUrl.parse(to.path()), Set.of(), to.query() != null);
        });
    }

    /** Returns the {@code existing} route of a path, unless the typed route that matches it ranks higher. */
    private @Nullable Node stockAt(String path, @Nullable Matched typed) {
        RouteMatcher<Node> matcher = new RouteMatcher<>();
        Stream.concat(
                        Stream.ofNullable(typed).map(Matched::last),
                        routes.stream().filter(route -> route.stock() != null))
                .forEach(route -> matcher.add(List.of(route.fullPattern()), route, route::fits));
        PathMatch<Node> best = matcher.match(path, PathMatch::fits);
        return best != null && best.route().stock() != null ? best.route() : null;
    }

    Stream<Node> routes() {
        return routes.stream();
    }
}
