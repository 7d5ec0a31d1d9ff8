package org.vaadin.addons.typedrouter.match.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.internal.ConfigureRoutes;
import com.vaadin.flow.router.internal.NavigationRouteTarget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Compares with {@link ConfigureRoutes}, the table that each of Flow's registries answers from. */
class MatchingPropertiesTest {

    private static final class FlowTable extends ConfigureRoutes {
        Object targetOf(String template) {
            return getRoutesMap().get(template);
        }
    }

    @Property(seed = "4711", tries = 1000)
    void picksWhatFlowsRegistryPicks(@ForAll("plainTrees") Set<String> patterns, @ForAll("paths") List<String> paths) {
        RouteMatcher<String> ours = new RouteMatcher<>();
        FlowTable flow = new FlowTable();
        IdentityHashMap<Object, String> patternOfTarget = new IdentityHashMap<>();
        for (String pattern : patterns) {
            ours.add(PathText.split(pattern).stream().map(RoutePattern::parse).toList(), pattern);
            String template = pattern.replace("*", ":splat*");
            flow.setRoute(template, Div.class);
            patternOfTarget.put(flow.targetOf(template), pattern);
        }
        for (String path : paths) {
            PathMatch<String> match = ours.match(path, candidate -> true);
            NavigationRouteTarget expected = flow.getNavigationRouteTarget(path);
            Statistics.collect(match != null);
            assertThat(match == null ? null : match.route())
                    .as(path)
                    .isEqualTo(patternOfTarget.get(expected.getRouteTarget()));
            if (match != null) {
                match.values()
                        .forEach((name, value) -> assertThat(value)
                                .isEqualTo(PathText.decode(expected.getRouteParameters()
                                        .get(name.replace("*", "splat"))
                                        .orElse(""))));
            }
        }
        Statistics.coverage(coverage -> {
            coverage.check(true).percentage(share -> share > 30);
            coverage.check(false).percentage(share -> share > 5);
        });
    }

    @Property(seed = "4712", tries = 1000)
    void flowTemplatesMatchEveryFormOfThePattern(
            @ForAll("richPatterns") RoutePattern pattern, @ForAll("values") List<String> values) {
        FlowTable flow = new FlowTable();
        pattern.flowTemplates().forEach(template -> flow.setRoute(template, Div.class));
        RouteMatcher<String> ours = new RouteMatcher<>();
        ours.add(List.of(pattern), "route");
        for (Form form : Form.expand(List.of(pattern))) {
            List<String> segments = new ArrayList<>();
            for (Segment segment : form.segments()) {
                String value = values.get(segments.size());
                // No form has a dot segment in its splat, as RouteMatcherTest shows.
                value = segment.isSplat() ? value.replaceAll("(?<![^/])\\.\\.?(?![^/])", "...") : value;
                segments.add(PathText.encode(
                        segment.isStatic() ? segment.text() : segment.prefix() + value + segment.suffix()));
            }
            List<String> shortest = form.endsInSplat() ? segments.subList(0, segments.size() - 1) : segments;
            for (String path : List.of(String.join("/", segments), String.join("/", shortest))) {
                assertThat(ours.match(path, candidate -> true)).as(path).isNotNull();
                assertThat(flow.getNavigationRouteTarget(path).hasTarget())
                        .as("%s in %s", path, pattern.flowTemplates())
                        .isTrue();
            }
        }
    }

    @Property(seed = "4713", tries = 2000)
    void aBuiltPathGivesItsValuesBack(
            @ForAll("richPatterns") RoutePattern pattern, @ForAll("values") List<String> pool) {
        Map<String, String> values = new HashMap<>();
        for (String name : pattern.names()) {
            String value = pool.get(values.size());
            values.put(name, name.equals("*") ? value.replace('/', '-') + "/end" : value);
        }
        RouteMatcher<String> matcher = new RouteMatcher<>();
        matcher.add(List.of(pattern), "route");
        String path = pattern.build(values);
        assertThat(path).matches("[!-~]+");
        assertThat(matcher.match(path, candidate -> true).values()).isEqualTo(values);
    }

    @Provide
    Arbitrary<Set<String>> plainTrees() {
        return patterns(Arbitraries.of("a", "b", "é", ":p#")).set().ofMinSize(1).ofMaxSize(12);
    }

    @Provide
    Arbitrary<List<String>> paths() {
        return Arbitraries.of("a", "b", "A", "%C3%A9", "x%2Fy")
                .list()
                .ofMaxSize(5)
                .map(s -> String.join("/", s))
                .list()
                .ofSize(20);
    }

    @Provide
    Arbitrary<RoutePattern> richPatterns() {
        Arbitrary<String> segment = Arbitraries.of(
                "a",
                "a:b",
                "100%",
                "a%20b",
                "two words",
                "地図",
                "c++",
                "(x)",
                ":p#",
                "@:p#",
                ":p#.pdf",
                "v{:p#}é",
                "(:p#)",
                "$\\E[:p#]🚢");
        return patterns(Combinators.combine(segment, Arbitraries.of("", "", "?"))
                        .as(String::concat))
                .map(RoutePattern::parse);
    }

    @Provide
    Arbitrary<List<String>> values() {
        return Arbitraries.of("a", "/", "%", "%2F", " ", "+", ".", "?", "#", "\\", "\n", "é", "😀", "@", ".pdf", ";")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(parts -> String.join("", parts))
                .filter(value -> !PathText.isDotSegment(value))
                .list()
                .ofSize(5);
    }

    /** Each {@code #} becomes the depth: Flow ranks as we do only with one parameter name per depth. */
    private static Arbitrary<String> patterns(Arbitrary<String> segment) {
        return Combinators.combine(segment.list().ofMaxSize(4), Arbitraries.of(0, 1, 2, 3))
                .as((segments, die) -> {
                    List<String> named = new ArrayList<>();
                    segments.forEach(text -> named.add(text.replace("#", String.valueOf(named.size()))));
                    if (die == 0) {
                        named.add("*");
                    }
                    return String.join("/", named);
                });
    }
}
