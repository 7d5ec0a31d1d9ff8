package org.vaadin.addons.typedrouter.demo;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Locale;
import java.util.Map;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.demo.Pages.Home;
import org.vaadin.addons.typedrouter.demo.Pages.Login;
import org.vaadin.addons.typedrouter.demo.Pages.Playground;
import org.vaadin.addons.typedrouter.demo.admin.AdminRoutes;
import org.vaadin.addons.typedrouter.demo.assistant.AssistantView;
import org.vaadin.addons.typedrouter.demo.browse.BrowseRoutes;
import org.vaadin.addons.typedrouter.demo.customers.CustomerRoutes;
import org.vaadin.addons.typedrouter.demo.dashboard.DashboardRoutes;
import org.vaadin.addons.typedrouter.demo.desk.DeskRoutes;
import org.vaadin.addons.typedrouter.demo.help.HelpView;
import org.vaadin.addons.typedrouter.demo.home.HomeView;
import org.vaadin.addons.typedrouter.demo.inventory.InventoryRoutes;
import org.vaadin.addons.typedrouter.demo.playground.PlaygroundView;
import org.vaadin.addons.typedrouter.demo.product.ProductRoutes;
import org.vaadin.addons.typedrouter.demo.reports.ReportRoutes;
import org.vaadin.addons.typedrouter.demo.shell.ErrorView;
import org.vaadin.addons.typedrouter.demo.shell.LoginView;
import org.vaadin.addons.typedrouter.demo.shell.NotFoundView;
import org.vaadin.addons.typedrouter.demo.shell.Shell;
import org.vaadin.addons.typedrouter.demo.ui.Languages;
import org.vaadin.addons.typedrouter.demo.ui.Preferences;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** The table of contents of the shop. The views in the package {@code slow} declare their own routes, with annotations. */
@SpringComponent
public class ShopRoutes implements TypedRoutes {

    private static final long serialVersionUID = 1L;

    @Override
    public RouteTree routes() {
        RouteNode shop = shell().children(
                        index(Home.class, HomeView.class).titleKey("home").menu(icon(VaadinIcon.HOME_O::create)),
                        ProductRoutes.products(),
                        ProductRoutes.photo(),
                        CustomerRoutes.customers(),
                        InventoryRoutes.inventory(),
                        DashboardRoutes.dashboard(),
                        DeskRoutes.desk(),
                        route("assistant", AssistantView.class)
                                .titleKey("assistant")
                                .menu(icon(VaadinIcon.MAGIC::create)),
                        route("help", HelpView.class).titleKey("help").menu(icon(VaadinIcon.QUESTION_CIRCLE_O::create)),
                        BrowseRoutes.tag(),
                        BrowseRoutes.profile(),
                        BrowseRoutes.files(),
                        lazy("reports", ReportRoutes::routes),
                        AdminRoutes.admin(),
                        redirect("items/:id", "/products/:id").permanent(),
                        redirect("guide/*", "/").permanent(),
                        route("*", NotFoundView.class).titleKey("notFound").notFound());

        return RouteTree.of(
                        shop, existing(Login.class, LoginView.class), existing(Playground.class, PlaygroundView.class))
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH)
                        .add(Languages.FINNISH, Map.of("products", "tuotteet", "reviews", "arvostelut")));
    }

    private static RouteNode shell() {
        return layout(Shell.class)
                .search(Preferences.class)
                .retain("currency")
                .errorView(ErrorView.class)
                .notFoundView(NotFoundView.class)
                .head(match -> HeadTags.none()
                        .withDescription(Languages.text("shop.summary", match.locale()))
                        .withOpenGraph("site_name", "Hearth")
                        .withCanonical());
    }
}
