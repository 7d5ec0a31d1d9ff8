package org.vaadin.addons.typedrouter.benchmarks;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** A filter changes, the view shows it, and the response is written. */
@Fork(2)
@Warmup(iterations = 120, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 320, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class SearchWrite {
    private static final List<String> TEXTS =
            List.of("lamp", "desk lamp", "chair", "café table", "oak", "shelf", "rug");

    static final List<String> SIDES =
            List.of("SearchWrite.typed:20", "SearchWrite.typed:200", "SearchWrite.stock", "SearchWrite.typed:2000");

    static final List<String> SECURED_SIDES = List.of(
            "SearchWrite.typed:no-links",
            "SearchWrite.typed:links",
            "SearchWrite.stock:links",
            "SearchWrite.typed:nested");

    private static final int LINKS = 500;

    public static class SecuredSides extends Turns<InTab> {
        public SecuredSides() {
            super(List.of(
                    new Typed(() -> Secured.openTyped(Secured.LISTING, 0, true)),
                    new Typed(() -> Secured.openTyped(Secured.LISTING, LINKS, true)),
                    new Stock(() -> Secured.openStock(Secured.LISTING, LINKS)),
                    new Typed(() -> withNestedRouter(Secured.openTyped(Secured.LISTING, LINKS, true)))));
        }
    }

    public static class Sides extends Turns<InTab> {
        public Sides() {
            super(List.of(
                    new Typed(() -> grown(Listing.openTyped(), 20)),
                    new Typed(() -> grown(Listing.openTyped(), 200)),
                    new Stock(() -> grown(Listing.openStock(), 200)),
                    new Typed(() -> grown(Listing.openTyped(), 2000))));
        }
    }

    private static final class Typed extends InTab {
        private final Supplier<Tab> opener;

        Typed(Supplier<Tab> opener) {
            this.opener = opener;
        }

        @Override
        Tab open() {
            return opener.get();
        }

        @Override
        String step() {
            int page = next();
            tab().view(Listing.Typed.class).filter.set(new Listing.Filter(text(page), page, true));
            return tab().respond();
        }

        @Override
        void check() {
            String response = step();
            checkWritten(tab(), response, current());
            Check.contains("The response", response, "PUSH");
        }
    }

    private static final class Stock extends InTab {
        private final Supplier<Tab> opener;

        Stock(Supplier<Tab> opener) {
            this.opener = opener;
        }

        @Override
        Tab open() {
            return opener.get();
        }

        @Override
        String step() {
            int page = next();
            tab().view(Listing.Stock.class).go(text(page), page, true);
            return tab().respond();
        }

        @Override
        void check() {
            Listing.Stock before = tab().view(Listing.Stock.class);
            String response = step();
            checkWritten(tab(), response, current());
            Check.equal("The view", before, tab().view(Listing.Stock.class));
        }
    }

    @Benchmark
    public String inTurns(Sides sides) {
        return sides.current().step();
    }

    @Benchmark
    @Warmup(iterations = 100, time = 200, timeUnit = TimeUnit.MILLISECONDS)
    @Measurement(iterations = 320, time = 50, timeUnit = TimeUnit.MILLISECONDS)
    public String securedInTurns(SecuredSides sides) {
        return sides.current().step();
    }

    private static String text(int page) {
        return TEXTS.get(page % TEXTS.size());
    }

    /** A step of a wizard. Its link has the page's address, and so changes with each write. */
    @RolesAllowed(Tab.ROLE)
    public static final class Step extends Div {
        public Step() {
            add(new Span("Step"), new Link("Next", "/next"));
        }
    }

    private static Tab withNestedRouter(Tab tab) {
        tab.enter();
        tab.view(Listing.Page.class)
                .add(new NestedRouter(
                        () -> RouteTree.of(RouteTree.index(Step.class), RouteTree.route("next", Step.class)),
                        RouterHistory.memory("/")));
        Check.contains("The response", tab.respond(), "Step");
        tab.leave();
        return tab;
    }

    private static Tab grown(Tab tab, int components) {
        tab.enter();
        tab.view(Listing.Page.class).growTo(components);
        tab.respond();
        tab.leave();
        return tab;
    }

    private static void checkWritten(Tab tab, String response, int page) {
        Check.equal(
                "Flow's query",
                Map.of("q", List.of(text(page)), "page", List.of("" + page), "inStock", List.of("true")),
                tab.ui
                        .getInternals()
                        .getActiveViewLocation()
                        .getQueryParameters()
                        .getParameters());
        Check.contains("The response", response, Listing.summaryOf(text(page), page, true));
        Check.contains("The response", response.replace("%3D", "="), "page=" + page);
    }
}
