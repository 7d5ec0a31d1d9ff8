package org.vaadin.addons.typedrouter.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts bytes, which need no timing: those of a filter change, and those of a serialized session. */
final class Footprint {
    private Footprint() {}

    static Map<String, Number> measure() {
        Map<String, Number> bytes = new LinkedHashMap<>();
        Tab typed = Listing.openTyped();
        typed.enter();
        typed.view(Listing.Typed.class).filter.set(new Listing.Filter("desk lamp", 2, true));
        typed.respond();
        typed.leave();
        nextPage(typed, "typed", bytes);

        Tab stock = Listing.openStock();
        stock.enter();
        stock.view(Listing.Stock.class).go("desk lamp", 2, true);
        stock.respond();
        stock.leave();
        nextPage(stock, "stock", bytes);

        sessions("listing", Listing.openTyped(), Listing.openStock(), Listing.PATH, bytes);
        sessions("nested", Siblings.openTyped(), Siblings.openStock(), Siblings.START, bytes);
        return bytes;
    }

    private static void nextPage(Tab tab, String side, Map<String, Number> bytes) {
        Tab.Exchange exchange = tab.click(tab.view(Listing.Page.class).next);
        Check.contains("The response", exchange.response(), Listing.summaryOf("desk lamp", 3, true));
        bytes.put("filter-change." + side + ".response", exchange.response().getBytes(StandardCharsets.UTF_8).length);
    }

    /** A stream describes each class once, so the first UI of a session costs more than a further one. */
    private static void sessions(String page, Tab typed, Tab stock, String path, Map<String, Number> bytes) {
        int typedOne = serialized(typed);
        int stockOne = serialized(stock);
        int typedFurther = serialized(typed.another(path)) - typedOne;
        int stockFurther = serialized(stock.another(path)) - stockOne;
        bytes.put(page + ".first-ui.stock", stockOne);
        bytes.put(page + ".first-ui.added", typedOne - stockOne);
        bytes.put(page + ".further-ui.stock", stockFurther);
        bytes.put(page + ".further-ui.added", typedFurther - stockFurther);
    }

    private static int serialized(Tab tab) {
        // Flow keeps its last response, which would otherwise be the whole page.
        tab.idle();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        tab.enter();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(tab.ui.getSession());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            tab.leave();
        }
        return bytes.size();
    }
}
