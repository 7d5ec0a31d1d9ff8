package org.vaadin.addons.typedrouter.demo.home;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Set;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.Pages.Users;
import org.vaadin.addons.typedrouter.demo.catalog.Filter;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.ui.ProductCard;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.route.Destination;

/** A few products, and a way to each feature of the router. */
@AnonymousAllowed
public class HomeView extends View {

    public HomeView(Catalog catalog) {
        super("home");
        Div favourites = id("favourites", div("cards"));
        catalog.bestMadeOf("Oak").forEach(item -> favourites.add(new ProductCard(item)));
        Filter cheapLamps = new Filter("lamp", true, Set.of(), Filter.Order.PRICE, 1);

        add(
                new H1("Welcome to the back office"),
                hint(
                        "Each page of this shop is a typed route. Watch the address bar, and try Back and reload anywhere."),
                favourites,
                new H2("Things to try"),
                div(
                        "cards",
                        tip(
                                "try-filter",
                                "Filters in the URL",
                                "A record is the query.",
                                new Products().with(cheapLamps)),
                        tip(
                                "try-bad-url",
                                "A bad URL",
                                "One value falls back; the rest stand.",
                                "/products?page=0&sort=price"),
                        tip(
                                "try-outlets",
                                "Nested outlets",
                                "Three levels and a named outlet.",
                                "/products/42/reviews"),
                        tip("try-modal", "A modal route", "It opens over this page.", new Photo(42)),
                        tip("try-blocker", "Unsaved changes", "Edit the name, then press Back.", "/products/42/edit"),
                        tip(
                                "try-error",
                                "An error view",
                                "Only the part that failed is replaced.",
                                "/products/42/broken"),
                        tip(
                                "try-guard",
                                "A guard",
                                "Only a sold-out product can be restocked.",
                                "/products/42/restock"),
                        tip("try-redirect", "A moved URL", "/items/7 still finds its product.", "/items/7"),
                        tip("try-text", "Any text in a path", "This tag survives a reload.", new Tag("50% off #1 a/b")),
                        tip("try-pending", "A deferred loader", "A pending view shows meanwhile.", "/reports/stock"),
                        tip("try-transition", "Transitions", "Pages slide the way you go.", "/guide"),
                        tip("try-admin", "Access control", "This page is for admin alone.", new Users())));
    }

    private static Link tip(String id, String title, String text, Destination to) {
        return fill(id(id, new Link("", to)), title, text);
    }

    private static Link tip(String id, String title, String text, String to) {
        return fill(id(id, new Link("", to)), title, text);
    }

    private static Link fill(Link link, String title, String text) {
        link.add(new H3(title), hint(text));
        return styled("card tip", link);
    }
}
