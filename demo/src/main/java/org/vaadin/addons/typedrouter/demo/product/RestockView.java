package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.primary;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Redirect;

/** A mutation that ends in a redirect. A double click orders once, and so do two users. */
@AnonymousAllowed
@Explained(
        value = "restock",
        with = {SoldOutGuard.class, ProductRoutes.class})
public class RestockView extends View {

    private static final int BATCH = 50;

    private final Navigator nav = Navigator.of(this);

    public RestockView(Catalog catalog) {
        super("restock");
        addClassName("card");
        Paragraph failed = styled("warning", text("restock.failed", new Paragraph()));
        failed.setVisible(false);

        Button order = id("order", primary(new Button("", click -> {
            Product product = nav.params(Product.class).get();
            nav.submit(() -> {
                        throw catalog.restockIfSoldOut(product.id(), BATCH)
                                ? Redirect.to(product)
                                : SoldOutGuard.refusal(product);
                    })
                    .subscribe(ordering -> failed.setVisible(ordering.error().isPresent()));
        })));
        translate(() -> order.setText(getTranslation("restock.order", BATCH)));

        Link up = id("up", text("backToProduct", new Link("", "..")));
        add(text("restock", new H2()), hint("restock.soldOut"), failed, div("row actions", order, up));
    }
}
