package org.vaadin.addons.typedrouter.benchmarks;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.internal.NavigationRouteTarget;
import com.vaadin.flow.server.RouteRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.RouteHost;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;

/** From a path to its route and the values of its parameters, which the add-on and Flow also read as numbers. */
@Fork(2)
@Warmup(iterations = 200, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 400, time = 20, timeUnit = TimeUnit.MILLISECONDS)
public class Match {
    static final List<String> SIDES =
            List.of("Match.typed:100", "Match.typed:10000", "Match.typed:1000", "Match.stock");

    private static final int USUAL = 1000;

    public static class Sides extends Turns<Side> {
        public Sides() {
            super(List.of(new Typed(100), new Typed(10_000), new Typed(USUAL), new Stock()));
        }
    }

    interface Side {
        void match(Blackhole sink);
    }

    @State(Scope.Thread)
    public abstract static class Paths {
        private String[] paths = {};
        private int count;

        final List<ManyRoutes.Visit> visit(int routes, String prefix) {
            List<ManyRoutes.Visit> visits = ManyRoutes.visits(routes);
            paths = visits.stream().map(visit -> prefix + visit.path()).toArray(String[]::new);
            return visits;
        }

        final String next() {
            return paths[count++ & (ManyRoutes.VISITS - 1)];
        }
    }

    private static final class Typed extends Paths implements Side {
        final RouteTable table = new RouteTable(SchemaSettings.defaults(), RouteHost.NONE);

        Typed(int routes) {
            table.add(RouteTree.of(ManyRoutes.typed(routes)));
            for (ManyRoutes.Visit visit : visit(routes, "/")) {
                Matched matched = requireNonNull(table.match(next()));
                Check.equal(
                        "The route",
                        visit.pattern(),
                        matched.last().fullPattern().toString());
                Check.equal("The values", visit.values(), matched.values());
            }
        }

        @Override
        public void match(Blackhole sink) {
            Matched matched = requireNonNull(table.match(next()));
            sink.consume(matched.last());
            sink.consume(matched.values());
        }
    }

    private static final class Stock extends Paths implements Side {
        final RouteRegistry registry = ManyRoutes.stock(USUAL).registry();

        Stock() {
            for (ManyRoutes.Visit visit : visit(USUAL, "")) {
                NavigationRouteTarget found = registry.getNavigationRouteTarget(next());
                Check.equal(
                        "The view",
                        ManyRoutes.View.class,
                        found.getRouteTarget().getTarget());
                Check.equal("The values", new RouteParameters(visit.values()), found.getRouteParameters());
            }
        }

        @Override
        public void match(Blackhole sink) {
            NavigationRouteTarget found = registry.getNavigationRouteTarget(next());
            sink.consume(found.getRouteTarget());
            RouteParameters parameters = found.getRouteParameters();
            sink.consume(parameters.getLong("id"));
            sink.consume(parameters.getLong("item"));
        }
    }

    /** As in Spring MVC, a map has the static paths. Unlike there, the scan of the others stops at the first match. */
    public static class Spring extends Paths {
        private final Map<String, PathPattern> statics = new HashMap<>();
        private final List<PathPattern> others = new ArrayList<>();

        @Setup
        public void fill() {
            for (String text : ManyRoutes.patterns(USUAL)) {
                PathPattern pattern = PathPatternParser.defaultInstance.parse("/" + text.replaceAll(":(\\w+)", "{$1}"));
                if (pattern.hasPatternSyntax()) {
                    others.add(pattern);
                } else {
                    statics.put(pattern.getPatternString(), pattern);
                }
            }
            others.sort(PathPattern.SPECIFICITY_COMPARATOR);
            for (ManyRoutes.Visit visit : visit(USUAL, "/")) {
                Check.equal(
                        "The values",
                        visit.values(),
                        requireNonNull(match(next())).getUriVariables());
            }
        }

        PathPattern.@Nullable PathMatchInfo match(String text) {
            PathContainer path = PathContainer.parsePath(text);
            PathPattern direct = statics.get(text);
            for (PathPattern pattern : direct == null ? others : List.of(direct)) {
                if (pattern.matches(path)) {
                    return pattern.matchAndExtract(path);
                }
            }
            return null;
        }
    }

    @Benchmark
    public void inTurns(Sides sides, Blackhole sink) {
        sides.current().match(sink);
    }

    @Benchmark
    @Fork(1)
    public PathPattern.@Nullable PathMatchInfo spring(Spring state) {
        return state.match(state.next());
    }
}
