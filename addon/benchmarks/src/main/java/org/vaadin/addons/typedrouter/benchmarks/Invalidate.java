package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** A page's loaders are all running, another loader's results are invalidated, and the response is written. */
@Fork(1)
@Warmup(iterations = 40, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 160, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class Invalidate {
    static final List<String> SIDES = List.of("Invalidate.running:100", "Invalidate.running:10");

    public static final class View extends Div {
        final Navigator nav = Navigator.of(this);
    }

    public static class Sides extends Turns<InTab> {
        public Sides() {
            super(List.of(new Running(100), new Running(10)));
        }
    }

    private static final class Running extends InTab {
        private final int loaders;

        Running(int loaders) {
            this.loaders = loaders;
        }

        @Override
        Tab open() {
            RouteNode page = route(":id", View.class);
            for (int i = 0; i < loaders; i++) {
                page = page.loader(EndlessLoads.anotherLoader(), LoaderOptions.streamed());
            }
            Tab tab = new Tab(
                    Server.typed(
                            settings -> EndlessLoads.withNoTimeOut(settings).withMaxLoadsPerSession(100), page),
                    "1");
            EndlessLoads.await(loaders);
            return tab;
        }

        @Override
        String step() {
            tab().view(View.class).nav.revalidate(Invalidation.of(Loaders.First.class));
            return tab().respond();
        }

        @Override
        void check() {
            Check.contains("The response", step(), "busy=1");
            Check.equal("The further loads", 0, EndlessLoads.BEGUN.availablePermits());
        }
    }

    @Benchmark
    public String inTurns(Sides sides) {
        return sides.current().step();
    }
}
