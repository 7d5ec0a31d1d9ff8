package org.vaadin.addons.typedrouter.demo.dashboard;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.fact;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.math.BigDecimal;
import java.util.Locale;
import org.vaadin.addons.typedrouter.component.Await;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.product.ProductLoader;
import org.vaadin.addons.typedrouter.demo.ui.Price;
import org.vaadin.addons.typedrouter.demo.ui.ProductCard;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Fetcher;

/** Shows at once. The revenue comes later, and a product is previewed with the loader of its own page. */
@AnonymousAllowed
public class DashboardView extends View {

    private final Fetcher<Item> preview = Fetcher.of(this, ProductLoader.class);

    public DashboardView(Catalog catalog, Contacts contacts) {
        super("dashboard");

        Await<BigDecimal> revenue = new Await<>(RevenueLoader.class, euros -> id("revenue", new Price(euros)));
        revenue.setPlaceholder(hint("Adding it up…"));
        Link customers = new Link(String.format(Locale.ENGLISH, "%,d", contacts.count()), new Customers());

        Div best = id("best", div("row filters"));
        for (Item item : catalog.bestMadeOf("Oak")) {
            best.add(new Button(item.name(), click -> preview.load(new Product(item.id()))));
        }

        add(
                new H1("Dashboard"),
                div("card", div("facts", fact("Customers", customers), fact("Revenue if all stock is sold", revenue))),
                div(
                        "card",
                        new H2("Preview a product without leaving"),
                        best,
                        id("preview", new Await<>(preview, ProductCard::new))));
    }
}
