package org.vaadin.addons.typedrouter.demo.dashboard;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.math.BigDecimal;
import org.vaadin.addons.typedrouter.component.Await;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.product.ProductLoader;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.Price;
import org.vaadin.addons.typedrouter.demo.ui.ProductCard;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** Shows at once. The revenue comes later, and a product is previewed with the loader of its own page. */
@AnonymousAllowed
@Explained(
        value = "dashboard",
        with = {RevenueLoader.class, DashboardRoutes.class})
public class DashboardView extends View {

    private final Fetcher<Item> preview = Fetcher.of(this, ProductLoader.class);
    private final SearchState<Outages.Plan> plan = SearchState.of(this, Outages.Plan.class);

    DashboardView(Catalog catalog, Contacts contacts, Outages outages) {
        super("dashboard");
        Await<BigDecimal> revenue = new Await<>(RevenueLoader.class, euros -> id("revenue", new Price(euros)));
        revenue.setPlaceholder(hint("revenue.pending"));
        Button fail = id("fail", button("revenue.fail", () -> plan.set(outages.plan(), NavigateOptions.replace())));

        Link customers = new Link("", new Customers());
        long count = contacts.count();
        translate(() -> customers.setText(getTranslation("number", count)));

        Div best = id("best", div("row wrap"));
        for (Item item : catalog.bestMadeOf("Oak")) {
            best.add(new Button(item.name(), click -> preview.load(new Product(item.id()))));
        }
        add(
                text("dashboard", new H1()),
                div(
                        "card",
                        div("facts", fact("customers", customers), fact("revenue", revenue)),
                        div("row actions", fail)),
                div("card", text("preview", new H2()), best, id("preview", new Await<>(preview, ProductCard::new))));
    }
}
