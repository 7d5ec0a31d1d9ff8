package org.vaadin.addons.typedrouter.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** A filter changes, the view shows it, and the response is written. */
@Fork(1)
@Warmup(iterations = 16, time = 1)
@Measurement(iterations = 160, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class SearchWrite {
    private static final List<String> TEXTS =
            List.of("lamp", "desk lamp", "chair", "café table", "oak", "shelf", "rug");

    public static class Typed extends InTab {
        @Param({"20", "200", "2000"})
        public int components;

        @Override
        Tab open() {
            return grown(Listing.openTyped(), components);
        }

        String write() {
            int page = next();
            tab().view(Listing.Typed.class).filter.set(new Listing.Filter(text(page), page, true));
            return tab().respond();
        }

        @Override
        void check() {
            String response = write();
            checkWritten(tab(), response, current());
            Check.contains("The response", response, "PUSH");
        }
    }

    public static class Stock extends InTab {
        @Override
        Tab open() {
            return grown(Listing.openStock(), 200);
        }

        String write() {
            int page = next();
            tab().view(Listing.Stock.class).go(text(page), page, true);
            return tab().respond();
        }

        @Override
        void check() {
            Listing.Stock before = tab().view(Listing.Stock.class);
            String response = write();
            checkWritten(tab(), response, current());
            Check.equal("The view", before, tab().view(Listing.Stock.class));
        }
    }

    @Benchmark
    public String typed(Typed state) {
        return state.write();
    }

    @Benchmark
    public String stock(Stock state) {
        return state.write();
    }

    private static String text(int page) {
        return TEXTS.get(page % TEXTS.size());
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
