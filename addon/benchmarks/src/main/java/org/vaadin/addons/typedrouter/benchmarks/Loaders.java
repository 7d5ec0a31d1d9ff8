package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.RouterLayout;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** A navigation waits for one loader of 100 ms, or for one on each of three nested routes. */
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class Loaders {
    public record Shallow(int id) implements Destination {}

    public record Deep(int id) implements Destination {}

    public record Id(int id) {}

    public static class First implements RouteLoader<Id, String> {
        @Override
        public String load(Id params, LoadContext context) throws InterruptedException {
            Thread.sleep(100);
            return getClass().getSimpleName() + " " + params.id();
        }
    }

    public static final class Second extends First {}

    public static final class Third extends First {}

    public abstract static class Shows extends Div implements RouterLayout {
        final Navigator nav = Navigator.of(this);

        Shows(Class<? extends First> loader) {
            Span text = new Span();
            add(text, new Outlet());
            nav.data(loader).subscribe(text::setText);
        }
    }

    public static final class FirstView extends Shows {
        public FirstView() {
            super(First.class);
        }
    }

    public static final class SecondView extends Shows {
        public SecondView() {
            super(Second.class);
        }
    }

    public static final class ThirdView extends Shows {
        public ThirdView() {
            super(Third.class);
        }
    }

    public static class Nested extends InTab {
        @Param({"1", "3"})
        public int loaders;

        @Override
        Tab open() {
            RouteNode third = route("b", Deep.class, ThirdView.class).loader(Third.class);
            RouteNode second = route("a", SecondView.class).loader(Second.class).children(third);
            RouteNode first = route("slow/:id", Shallow.class, FirstView.class).loader(First.class);
            return new Tab(Server.typed(first.children(second)), "slow/1");
        }

        @Override
        String step() {
            tab().view(Shows.class).nav.navigate(loaders == 1 ? new Shallow(next()) : new Deep(next()));
            return tab().respond();
        }

        @Override
        void check() {
            String response = step();
            for (String name : List.of("First", "Second", "Third").subList(0, loaders)) {
                Check.contains("The response", response, name + " " + current());
            }
        }
    }

    @Benchmark
    public String navigate(Nested state) {
        return state.step();
    }
}
