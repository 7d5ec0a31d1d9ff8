package org.vaadin.addons.typedrouter.benchmarks;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouteParameters;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** The server goes from a view to its sibling, and the response is written. */
@Fork(2)
@Warmup(iterations = 130, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 330, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class Navigate {

    static final List<String> SIDES = List.of("Navigate.typed", "Navigate.stock", "Navigate.stock:tree");
    static final List<String> SECURED_SIDES = List.of("Navigate.typed:secured", "Navigate.stock:secured");
    private static final int MENU = 20;

    public static class Sides extends Turns<InTab> {
        public Sides() {
            super(List.of(
                    new Typed(Siblings::openTyped),
                    new Stock(Siblings::openStock),
                    new Stock(Siblings::openStockBesideATree)));
        }
    }

    public static class SecuredSides extends Turns<InTab> {
        public SecuredSides() {
            super(List.of(
                    new Typed(() -> Secured.openTyped(Siblings.START, MENU, false)),
                    new Stock(() -> Secured.openStock(Siblings.START, MENU))));
        }
    }

    /** Goes to an order if the id is even, and otherwise to an invoice. */
    private abstract static class Walk extends InTab {

        private final Supplier<Tab> opener;

        Walk(Supplier<Tab> opener) {
            this.opener = opener;
        }

        @Override
        final Tab open() {
            return opener.get();
        }

        abstract void go(int id);

        @Override
        final String step() {
            go(next());
            return tab().respond();
        }

        @Override
        final void check() {
            List<?> before = List.copyOf(tab().ui.getActiveRouterTargetsChain());
            String response = step();
            List<?> after = tab().ui.getActiveRouterTargetsChain();
            boolean order = current() % 2 == 0;
            Check.equal(
                    "The location", "shop/sales/" + (order ? "orders/" : "invoices/") + current(), tab().location());
            Check.contains("The view", after.get(0).getClass().getName(), order ? "OrderView" : "InvoiceView");
            Check.equal("The layouts", before.subList(1, 4), after.subList(1, after.size()));
            Check.contains("The response", response, "Number " + current());
            Check.contains("The response", response.replace("%2F", "/"), tab().location());
        }
    }

    private static final class Typed extends Walk {
        Typed(Supplier<Tab> opener) {
            super(opener);
        }

        @Override
        void go(int id) {
            Siblings.Inner layout =
                    (Siblings.Inner) tab().ui.getActiveRouterTargetsChain().get(1);
            layout.nav.navigate(id % 2 == 0 ? new Siblings.Order(id) : new Siblings.Invoice(id));
        }
    }

    private static final class Stock extends Walk {
        Stock(Supplier<Tab> opener) {
            super(opener);
        }

        @Override
        void go(int id) {
            Class<? extends Component> view =
                    id % 2 == 0 ? Siblings.StockOrderView.class : Siblings.StockInvoiceView.class;
            tab().ui.navigate(view, new RouteParameters("id", Integer.toString(id)));
        }
    }

    @Benchmark
    public String inTurns(Sides sides) {
        return sides.current().step();
    }

    @Benchmark
    @Measurement(iterations = 220, time = 50, timeUnit = TimeUnit.MILLISECONDS)
    public String securedInTurns(SecuredSides sides) {
        return sides.current().step();
    }
}
