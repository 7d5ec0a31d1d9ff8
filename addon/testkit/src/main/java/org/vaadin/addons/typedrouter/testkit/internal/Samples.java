package org.vaadin.addons.typedrouter.testkit.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteBaseData;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.router.internal.ConfigureRoutes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteRules;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Finds URLs that lead to each page of an application, typed or stock. */
final class Samples {

    private final RouteTable table;
    private final RouterUrls router;
    private final List<AppUrl> given;
    private final Map<String, AppUrl> rows = new LinkedHashMap<>();
    private final List<String> missing = new ArrayList<>();

    private Samples(RouteTable table, RouterUrls router, List<AppUrl> given) {
        this.table = table;
        this.router = router;
        this.given = given;
    }

    /** Returns a URL for each row, by the row's name, or throws an {@link AssertionError} that names the routes which have none. */
    static Map<String, AppUrl> ofAllRoutes(RouteTable table, RouterUrls router, List<AppUrl> given) {
        Samples samples = new Samples(table, router, given);
        Set<Class<?>> typed = new HashSet<>(Set.of(Target.NoView.class, Target.ClosedNoView.class));
        for (Node route : table.discoverAll()) {
            if (route.isEndpoint() && route.view() != null) {
                typed.add(route.view());
                samples.addTyped(route);
            }
        }
        for (RouteData route : RouteConfiguration.forSessionScope().getAvailableRoutes()) {
            Class<? extends Component> view = route.getNavigationTarget();
            if (!typed.contains(view) || view.isAnnotationPresent(Route.class)) {
                Stream.<RouteBaseData<?>>concat(Stream.of(route), route.getRouteAliases().stream())
                        .forEach(each -> samples.addStock(each.getTemplate(), view));
            }
        }
        if (!samples.missing.isEmpty()) {
            throw new AssertionError(
                    "The access table has no sample that leads to " + String.join(", ", samples.missing)
                            + ". Give AccessTable.of a destination for each, or call withUrl.");
        }
        return samples.rows;
    }

    private void addTyped(Node route) {
        if (showsAChild(route)) {
            return;
        }
        List<AppUrl> urls = given.stream().filter(url -> leadsTo(url, route)).toList();
        if (urls.isEmpty()) {
            urls = Stream.concat(Stream.of(Map.<String, String>of()), valuesAbove(route))
                    .flatMap(values -> urlsOf(route, values))
                    .filter(url -> leadsTo(url, route))
                    .distinct()
                    .limit(RouteRules.required(route.fullPattern()).isEmpty() ? 1 : Long.MAX_VALUE)
                    .toList();
        }
        add(route.patternText(), route.toString(), urls);
    }

    private static boolean showsAChild(Node layout) {
        return layout.children().stream()
                .filter(child -> child.patternText().equals(layout.patternText()))
                .anyMatch(child -> child.isEndpoint() || showsAChild(child));
    }

    /** Returns the values of the samples for the innermost route which adds a parameter, or else of those below it. */
    private Stream<Map<String, String>> valuesAbove(Node route) {
        List<String> needed = RouteRules.required(route.fullPattern());
        Node owner = route.chain().stream()
                .filter(outer -> outer.fullPattern().names().containsAll(needed))
                .findFirst()
                .orElse(route);
        List<Matched> through = given.stream()
                .flatMap(url -> Stream.ofNullable(table.matchKnown(url.path())))
                .filter(matched -> matched.chain().contains(owner))
                .toList();
        List<Matched> own = through.stream()
                .filter(matched -> matched.last().patternText().equals(owner.patternText()))
                .toList();
        return (own.isEmpty() ? through : own).stream().map(Matched::values);
    }

    private static Stream<AppUrl> urlsOf(Node route, Map<String, String> values) {
        Map<String, String> all = new HashMap<>(values);
        all.put(RoutePattern.SPLAT, "no/such/page");
        try {
            return Stream.of(AppUrl.parse(route.fullPattern().build(all, route::fits)));
        } catch (IllegalArgumentException lacksAValue) {
            return Stream.empty();
        }
    }

    private boolean leadsTo(AppUrl url, Node route) {
        Target target = router.target(url.path(), true);
        Matched matched = target == null ? null : target.matched();
        return matched != null && matched.failure() == null && matched.last() == route;
    }

    private void addStock(String template, Class<? extends Component> view) {
        if (isOfATree(template, view)) {
            return;
        }
        ConfigureRoutes alone = new ConfigureRoutes();
        alone.setRoute(template, view);
        AppUrl bare = AppUrl.parse(PathText.split(template).stream()
                .filter(segment -> !segment.startsWith(":"))
                .collect(Collectors.joining("/", "/", "")));
        List<AppUrl> urls =
                given.stream().filter(url -> leadsTo(url, alone, view)).toList();
        // Flow makes up a name and a regular expression for the value of a HasUrlParameter, and may change them.
        String name =
                "/" + template.replace("___url_parameter", "parameter").replaceAll("(:[^/(]*)\\(.*?\\)(?=/|$)", "$1");
        add(
                name,
                name + " (" + view.getName() + ")",
                urls.isEmpty() && leadsTo(bare, alone, view) ? List.of(bare) : urls);
    }

    private boolean isOfATree(String template, Class<?> view) {
        return view.isAnnotationPresent(Route.class)
                && table.discoverAll().stream()
                        .anyMatch(route -> route.isEndpoint()
                                && route.view() == view
                                && route.fullPattern().flowTemplates().contains(template));
    }

    private boolean leadsTo(AppUrl url, ConfigureRoutes template, Class<?> view) {
        return template.getNavigationRouteTarget(url.path().substring(1)).hasTarget()
                && stockViewOf(router.target(url.path(), true)) == view;
    }

    private static @Nullable Class<?> stockViewOf(@Nullable Target target) {
        return target == null || !target.isStock() || target.levels() == 0 ? null : target.viewAt(target.levels() - 1);
    }

    /** Two routes can have one pattern, if the types of their values tell them apart. */
    private void add(String name, String description, List<AppUrl> urls) {
        if (urls.isEmpty()) {
            missing.add(description);
        }
        for (AppUrl url : urls) {
            String free = name;
            for (int number = 2; rows.containsKey(free); number++) {
                free = name + " (" + number + ")";
            }
            rows.put(free, url);
        }
    }
}
