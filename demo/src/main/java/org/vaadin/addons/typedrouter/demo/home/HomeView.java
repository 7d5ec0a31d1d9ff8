package org.vaadin.addons.typedrouter.demo.home;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Set;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.Dashboard;
import org.vaadin.addons.typedrouter.demo.Pages.Inventory;
import org.vaadin.addons.typedrouter.demo.Pages.NewCustomer;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.demo.Pages.Ticket;
import org.vaadin.addons.typedrouter.demo.Pages.Users;
import org.vaadin.addons.typedrouter.demo.ShopRoutes;
import org.vaadin.addons.typedrouter.demo.catalog.Filter;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.ProductCard;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Says what the add-on does, and leads to each capability. */
@AnonymousAllowed
@Explained(
        value = "home",
        with = {ShopRoutes.class, Pages.class})
public class HomeView extends View {

    public HomeView(Catalog catalog) {
        super("home");
        Filter cheapLamps = new Filter("lamp", true, Set.of(), Filter.Order.PRICE, 1);
        add(new H1("Typed Router for Vaadin"), text("home.pitch", styled("lead", new Paragraph())));
        add(div(
                "cards main",
                tip("filter", new Link("", new Products().with(cheapLamps))),
                tip("master-detail", new Link("", new Customer(7))),
                tip("lists", new Link("", new Inventory())),
                tip("forms", new Link("", new NewCustomer()))));

        add(text("home.screens", new H2()));
        add(div(
                "cards",
                tip("outlets", new Link("", "/products/42/reviews")),
                tip("modal", new Link("", new Photo(42))),
                tip("workspace", new Link("", new Ticket(1))),
                tip("memory", new Link("", "/assistant")),
                tip("hash", new Link("", "/help"))));

        add(text("home.data", new H2()));
        add(div(
                "cards",
                tip("streaming", new Link("", new Dashboard())),
                tip("parallel", new Link("", new Slow(1))),
                tip("pending", new Link("", "/reports/stock")),
                tip("blocker", new Link("", "/products/42/edit")),
                tip("error", new Link("", "/products/42/broken"))));

        add(text("home.urls", new H2()));
        add(div(
                "cards",
                tip("admin", new Link("", new Users())),
                tip("guard", new Link("", "/products/42/restock")),
                tip("languages", new Anchor("fi/tuotteet/7")),
                tip("bad-url", new Link("", "/products?page=0&sort=price")),
                tip("redirect", new Link("", "/items/7"))));

        Div favourites = id("favourites", div("cards"));
        catalog.bestMadeOf("Oak").forEach(item -> favourites.add(new ProductCard(item)));
        add(text("home.transitions", new H2()), hint("home.transitions.how"), favourites);
    }

    private HtmlContainer tip(String name, HtmlContainer link) {
        link.add(text("tip." + name, styled("title", new Span())), hint("tip." + name + ".text"));
        return id("try-" + name, styled("card tip", link));
    }
}
