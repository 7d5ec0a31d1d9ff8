package org.vaadin.addons.typedrouter.demo;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.indexRedirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Locale;
import java.util.Map;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.Pages.Dashboard;
import org.vaadin.addons.typedrouter.demo.Pages.File;
import org.vaadin.addons.typedrouter.demo.Pages.Guide;
import org.vaadin.addons.typedrouter.demo.Pages.Home;
import org.vaadin.addons.typedrouter.demo.Pages.Inventory;
import org.vaadin.addons.typedrouter.demo.Pages.Login;
import org.vaadin.addons.typedrouter.demo.Pages.NewCustomer;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Playground;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.Pages.Ticket;
import org.vaadin.addons.typedrouter.demo.Pages.Users;
import org.vaadin.addons.typedrouter.demo.admin.AdminLayout;
import org.vaadin.addons.typedrouter.demo.admin.UsersLoader;
import org.vaadin.addons.typedrouter.demo.admin.UsersView;
import org.vaadin.addons.typedrouter.demo.assistant.AssistantView;
import org.vaadin.addons.typedrouter.demo.browse.FilesView;
import org.vaadin.addons.typedrouter.demo.browse.ProfileView;
import org.vaadin.addons.typedrouter.demo.browse.TagDetailsView;
import org.vaadin.addons.typedrouter.demo.browse.TagLayout;
import org.vaadin.addons.typedrouter.demo.catalog.CatalogView;
import org.vaadin.addons.typedrouter.demo.customers.CustomerEditor;
import org.vaadin.addons.typedrouter.demo.customers.CustomerFilter;
import org.vaadin.addons.typedrouter.demo.customers.CustomerLoader;
import org.vaadin.addons.typedrouter.demo.customers.CustomersView;
import org.vaadin.addons.typedrouter.demo.dashboard.DashboardView;
import org.vaadin.addons.typedrouter.demo.dashboard.RevenueLoader;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.desk.DeskLayout;
import org.vaadin.addons.typedrouter.demo.desk.TicketView;
import org.vaadin.addons.typedrouter.demo.help.HelpView;
import org.vaadin.addons.typedrouter.demo.home.GuideLayout;
import org.vaadin.addons.typedrouter.demo.home.GuideStepView;
import org.vaadin.addons.typedrouter.demo.home.HomeView;
import org.vaadin.addons.typedrouter.demo.inventory.InventoryView;
import org.vaadin.addons.typedrouter.demo.playground.PlaygroundView;
import org.vaadin.addons.typedrouter.demo.product.BrokenView;
import org.vaadin.addons.typedrouter.demo.product.EditView;
import org.vaadin.addons.typedrouter.demo.product.OverviewView;
import org.vaadin.addons.typedrouter.demo.product.PhotoView;
import org.vaadin.addons.typedrouter.demo.product.ProductLayout;
import org.vaadin.addons.typedrouter.demo.product.ProductLoader;
import org.vaadin.addons.typedrouter.demo.product.RatingPanel;
import org.vaadin.addons.typedrouter.demo.product.RestockView;
import org.vaadin.addons.typedrouter.demo.product.ReviewsView;
import org.vaadin.addons.typedrouter.demo.product.SoldOutGuard;
import org.vaadin.addons.typedrouter.demo.reports.ReportRoutes;
import org.vaadin.addons.typedrouter.demo.shell.ErrorView;
import org.vaadin.addons.typedrouter.demo.shell.LoginView;
import org.vaadin.addons.typedrouter.demo.shell.NotFoundView;
import org.vaadin.addons.typedrouter.demo.shell.Shell;
import org.vaadin.addons.typedrouter.demo.ui.Preferences;
import org.vaadin.addons.typedrouter.demo.ui.Texts;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** The routes of the shop, but for those that the views in the package {@code slow} declare themselves. */
@SpringComponent
public class ShopRoutes implements TypedRoutes {

    private static final long serialVersionUID = 1L;

    private static final HeadTags NOT_INDEXED = HeadTags.none().withRobots("noindex");

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                        layout(Shell.class)
                                .search(Preferences.class)
                                .retain("currency")
                                .errorView(ErrorView.class)
                                .notFoundView(NotFoundView.class)
                                .head(HeadTags.none()
                                        .withDescription("The back office of a furniture shop.")
                                        .withOpenGraph("site_name", "Hearth")
                                        .withCanonical())
                                .children(
                                        index(Home.class, HomeView.class)
                                                .title("Home")
                                                .menu(icon(VaadinIcon.HOME_O::create)),
                                        route("dashboard", Dashboard.class, DashboardView.class)
                                                .loader(RevenueLoader.class, LoaderOptions.streamed())
                                                .title("Dashboard")
                                                .menu(icon(VaadinIcon.DASHBOARD::create)),
                                        products(),
                                        customers(),
                                        desk(),
                                        route("assistant", AssistantView.class)
                                                .title("Assistant")
                                                .menu(icon(VaadinIcon.MAGIC::create)),
                                        route("help", HelpView.class)
                                                .title("Help")
                                                .menu(icon(VaadinIcon.QUESTION_CIRCLE_O::create)),
                                        redirect("items/:id", "/products/:id").permanent(),
                                        route("photos/:id", Photo.class, PhotoView.class)
                                                .loader(ProductLoader.class)
                                                .title(match -> "Photo of "
                                                        + match.data(ProductLoader.class)
                                                                .name())
                                                .modal(new Products()),
                                        route("inventory", Inventory.class, InventoryView.class)
                                                .rememberSearch()
                                                .title("Inventory")
                                                .menu(icon(VaadinIcon.STOCK::create)),
                                        route("tags/:name", Tag.class, TagLayout.class)
                                                .title(match ->
                                                        match.params(Tag.class).name())
                                                .children(route("details", TagDetailsView.class)
                                                        .title("Details")),
                                        route("@:user", Profile.class, ProfileView.class)
                                                .title(match -> "@"
                                                        + match.params(Profile.class)
                                                                .user()),
                                        route("files/*", File.class, FilesView.class)
                                                .title("Files"),
                                        route("guide", GuideLayout.class)
                                                .title("Guide")
                                                .children(
                                                        indexRedirect(new Guide(1)),
                                                        route(":step", Guide.class, GuideStepView.class)),
                                        lazy("reports", ReportRoutes::routes),
                                        route("admin", AdminLayout.class)
                                                .title("Administration")
                                                .menu(icon(VaadinIcon.COG_O::create))
                                                .children(
                                                        indexRedirect("users"),
                                                        route("users", Users.class, UsersView.class)
                                                                .loader(UsersLoader.class)
                                                                .title("Users")
                                                                .menu()),
                                        route("*", NotFoundView.class)
                                                .title("Not found")
                                                .notFound()),
                        existing(Login.class, LoginView.class),
                        existing(Playground.class, PlaygroundView.class))
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH)
                        .add(Texts.FINNISH, Map.of("products", "tuotteet", "reviews", "arvostelut")));
    }

    private static RouteNode products() {
        return route("products")
                .titleKey("products")
                .menu(icon(VaadinIcon.PACKAGE::create).alsoCurrentAt(Photo.class))
                .children(
                        index(Products.class, CatalogView.class).keepAlive(),
                        route(":id", Product.class, ProductLayout.class)
                                .loader(ProductLoader.class)
                                .loadForDocument()
                                .title(match -> match.data(ProductLoader.class).name())
                                .head(ShopRoutes::productTags)
                                .children(
                                        index(OverviewView.class),
                                        route("reviews", ReviewsView.class)
                                                .outlet("aside", RatingPanel.class)
                                                .titleKey("reviews"),
                                        route("edit", EditView.class)
                                                .titleKey("edit")
                                                .head(NOT_INDEXED),
                                        route("restock", RestockView.class)
                                                .guard(SoldOutGuard.class)
                                                .title("Restock")
                                                .head(NOT_INDEXED),
                                        route("broken", BrokenView.class)));
    }

    private static HeadTags productTags(RouteMatch match) {
        Item item = match.data(ProductLoader.class);
        return HeadTags.none()
                .withDescription(Texts.text("product.summary", match.locale(), item.name(), item.rating()))
                .withOpenGraph("title", item.name())
                .withOpenGraph("image", "/styles/preview.png")
                .withOpenGraph("image:alt", "Hearth");
    }

    private static RouteNode desk() {
        return route("desk", DeskLayout.class)
                .title("Desk")
                .menu(icon(VaadinIcon.TABS::create))
                .children(route(":id", Ticket.class, TicketView.class)
                        .title(match -> "Ticket " + match.params(Ticket.class).id()));
    }

    private static RouteNode customers() {
        return route("customers", Customers.class, CustomersView.class)
                .retain(CustomerFilter.class)
                .rememberSearch()
                .title("Customers")
                .menu(icon(VaadinIcon.USERS::create))
                .children(
                        route("new", NewCustomer.class, CustomerEditor.class).title("New customer"),
                        route(":id", Customer.class, CustomerEditor.class)
                                .loader(CustomerLoader.class)
                                .title(match -> match.data(CustomerLoader.class).getName()),
                        route("*", NotFoundView.class).title("Not found").notFound());
    }
}
