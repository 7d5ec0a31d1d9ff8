package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Redirect;

/** A mutation that ends in a redirect. A double click orders once. */
@AnonymousAllowed
public class RestockView extends View {

    private static final int BATCH = 50;

    private final Navigator nav = Navigator.of(this);

    public RestockView(Catalog catalog) {
        super("restock");
        addClassName("card");
        Button order = id("order", new Button("Order " + BATCH + " pieces", click -> {
            Product product = nav.params(Product.class).get();
            nav.submit(() -> {
                catalog.restock(product.id(), BATCH);
                throw Redirect.to(product);
            });
        }));
        order.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        add(
                new H2("Restock"),
                hint("This product is sold out."),
                div("row actions", order, id("up", new Link("Back to the product", ".."))));
    }
}
