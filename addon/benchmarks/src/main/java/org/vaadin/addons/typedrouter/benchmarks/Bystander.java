package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** A user opens a page whose loader answers at once, on a server where others wait for slow ones and on an idle one. */
@Fork(1)
@Warmup(iterations = 80, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 240, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class Bystander {
    static final List<String> SIDES = List.of("Bystander.page:loaded", "Bystander.page:idle");

    private static final int SUPERSEDED = 1000;
    private static final int WAITING = 40;

    public static final class Quick implements RouteLoader<Loaders.Id, String> {
        @Override
        public String load(Loaders.Id params, LoadContext context) {
            return "Answer " + params.id();
        }
    }

    public static final class View extends Div {
        final Navigator nav = Navigator.of(this);

        public View() {
            nav.data(Quick.class).subscribe(this::setText);
        }
    }

    public static class Sides extends Turns<InTab> {
        public Sides() {
            super(List.of(new Page(true), new Page(false)));
        }
    }

    private static final class Page extends InTab {
        private final boolean loaded;
        private volatile boolean measured;

        Page(boolean loaded) {
            this.loaded = loaded;
        }

        @Override
        Tab open() {
            Server server = Server.typed(
                    EndlessLoads::withNoTimeOut,
                    route("quick/:id", View.class).loader(Quick.class),
                    route("deferred/:id", View.class).loader(Endless.class, LoaderOptions.deferred()),
                    route("blocking/:id", View.class).loader(Endless.class));
            if (loaded) {
                for (int user = 0; user < WAITING; user++) {
                    inBackground(() -> new Tab(server, "blocking/1"));
                }
                EndlessLoads.await(WAITING);
                Tab impatient = new Tab(server, "quick/1");
                IntStream.range(0, SUPERSEDED).forEach(id -> supersede(impatient, id));
                inBackground(() -> keepSuperseding(impatient));
            }
            return new Tab(server, "quick/1");
        }

        private void keepSuperseding(Tab impatient) {
            for (int id = SUPERSEDED; !Thread.currentThread().isInterrupted(); id++) {
                LockSupport.parkNanos(1_000_000);
                if (measured) {
                    supersede(impatient, id);
                }
            }
        }

        private static void supersede(Tab tab, int id) {
            tab.enter();
            tab.view(View.class).nav.navigate("/deferred/" + id);
            Check.contains("The response", tab.respond(), "pagePending=1");
            tab.leave();
        }

        private static void inBackground(Runnable user) {
            Thread thread = new Thread(user);
            thread.setDaemon(true);
            thread.start();
        }

        @Override
        void setMeasured(boolean next) {
            measured = next;
        }

        @Override
        String step() {
            tab().view(View.class).nav.navigate("/quick/" + next());
            return tab().respond();
        }

        @Override
        void check() {
            Check.contains("The response", step(), "Answer " + current());
        }
    }

    @Benchmark
    public String inTurns(Sides sides) {
        return sides.current().step();
    }
}
