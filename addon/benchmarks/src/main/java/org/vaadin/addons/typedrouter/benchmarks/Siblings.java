package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RoutePrefix;
import com.vaadin.flow.router.RouterLayout;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Positive;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** Two small views inside three layouts, written with the add-on and without. Each shows the id in its path. */
public final class Siblings {
    static final String START = "shop/sales/orders/1";

    private Siblings() {}

    @RolesAllowed(Tab.ROLE)
    public abstract static class Frame extends Div implements RouterLayout {
        Frame() {
            add(new Span("Title"), new NativeButton("One"), new NativeButton("Two"));
        }
    }

    @RolesAllowed(Tab.ROLE)
    public abstract static class Leaf extends Div {
        private final Span title = new Span();

        Leaf() {
            add(
                    title,
                    new Div(new Span("Name"), new Input(), new NativeButton("Save")),
                    new Div(new Span("Note"), new Input(), new NativeButton("Add")));
        }

        final void show(long id) {
            title.setText("Number " + id);
        }
    }

    public record Order(@Positive long id) implements Destination {}

    public record Invoice(@Positive long id) implements Destination {}

    public static final class Outer extends Frame {
        public Outer() {
            add(new Outlet());
        }
    }

    public static final class Middle extends Frame {
        public Middle() {
            add(new Outlet());
        }
    }

    public static final class Inner extends Frame {
        final Navigator nav = Navigator.of(this);

        public Inner() {
            add(new Outlet());
        }
    }

    public static final class OrderView extends Leaf {
        public OrderView() {
            Navigator.of(this).params(Order.class).subscribe(order -> show(order.id()));
        }
    }

    public static final class InvoiceView extends Leaf {
        public InvoiceView() {
            Navigator.of(this).params(Invoice.class).subscribe(invoice -> show(invoice.id()));
        }
    }

    public static final class StockOuter extends Frame {}

    @RoutePrefix("shop")
    @ParentLayout(StockOuter.class)
    public static final class StockMiddle extends Frame {}

    @RoutePrefix("sales")
    @ParentLayout(StockMiddle.class)
    public static final class StockInner extends Frame {}

    public abstract static class StockLeaf extends Leaf implements BeforeEnterObserver {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            show(event.getRouteParameters().getLong("id").orElseThrow());
        }
    }

    @Route(value = "orders/:id", layout = StockInner.class)
    public static final class StockOrderView extends StockLeaf {}

    @Route(value = "invoices/:id", layout = StockInner.class)
    public static final class StockInvoiceView extends StockLeaf {}

    /** Returns the three layouts with the two views, and with more views beside those. */
    static RouteNode tree(RouteNode... more) {
        List<RouteNode> views = new ArrayList<>(List.of(more));
        views.add(route("orders/:id", Order.class, OrderView.class));
        views.add(route("invoices/:id", Invoice.class, InvoiceView.class));
        RouteNode sales = route("sales", Inner.class).children(views.toArray(RouteNode[]::new));
        return layout(Outer.class).children(route("shop", Middle.class).children(sales));
    }

    static void register(RouteConfiguration routes) {
        routes.setAnnotatedRoute(StockOrderView.class);
        routes.setAnnotatedRoute(StockInvoiceView.class);
    }

    static Tab openTyped() {
        return new Tab(Server.typed(tree()), START);
    }

    static Tab openStock() {
        return new Tab(Server.stock(Siblings::register), START);
    }

    /** Opens the stock views in an application that also has typed routes. */
    static Tab openStockBesideATree() {
        return new Tab(Server.typed(ManyRoutes.typed(100)).with(Siblings::register), START);
    }
}
