package org.vaadin.addons.typedrouter.benchmarks;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouteParameters;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The server goes from a view to its sibling, and the response is written. Most of that is the same code of Flow's on both
 * sides, and how well one JVM compiles it differs by as much as the sides do. So there are three.
 */
@Fork(3)
@Warmup(iterations = 20, time = 1)
@Measurement(iterations = 130, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class Navigate {
    /** Goes to an order if the id is even, and otherwise to an invoice. */
    public abstract static class Walk extends InTab {
        abstract void go(int id);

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

    public static class Typed extends Walk {
        @Override
        Tab open() {
            return Siblings.openTyped();
        }

        @Override
        void go(int id) {
            Siblings.Inner layout =
                    (Siblings.Inner) tab().ui.getActiveRouterTargetsChain().get(1);
            layout.nav.navigate(id % 2 == 0 ? new Siblings.Order(id) : new Siblings.Invoice(id));
        }
    }

    public static class Stock extends Walk {
        @Override
        Tab open() {
            return Siblings.openStock();
        }

        @Override
        void go(int id) {
            Class<? extends Component> view =
                    id % 2 == 0 ? Siblings.StockOrderView.class : Siblings.StockInvoiceView.class;
            tab().ui.navigate(view, new RouteParameters("id", Integer.toString(id)));
        }
    }

    @Benchmark
    public String typed(Typed state) {
        return state.step();
    }

    @Benchmark
    public String stock(Stock state) {
        return state.step();
    }
}
