package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;
import static org.vaadin.addons.typedrouter.demo.ui.Texts.translated;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.security.AuthenticationContext;
import org.vaadin.addons.typedrouter.component.Inspector;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.RouteBreadcrumbs;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.Pages.Dashboard;
import org.vaadin.addons.typedrouter.demo.Pages.Home;
import org.vaadin.addons.typedrouter.demo.Pages.Login;
import org.vaadin.addons.typedrouter.demo.Pages.Playground;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.ui.Money;
import org.vaadin.addons.typedrouter.demo.ui.Preferences;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** The outermost layout, of typed routes and of stock views alike. */
@AnonymousAllowed
@StyleSheet("styles/shop.css")
public class Shell extends AppLayout {

    public Shell(AuthenticationContext authentication) {
        getElement().setAttribute("data-view", "shell");
        addToNavbar(new Header(
                new DrawerToggle(),
                div(
                        "top-bar",
                        styled("brand", new Link("Hearth", new Home())),
                        topLinks(),
                        new LanguageButton(),
                        currency(),
                        account(authentication))));
        addToDrawer(shopMenu(), reportMenu(), routerMenu());
        setContent(new Main(progress(), new RouteBreadcrumbs(), new Outlet(), new Inspector()));
    }

    private static Nav topLinks() {
        return new Nav(
                id("nav-dashboard", translated("dashboard", new NavLink("", new Dashboard()))),
                id("nav-products", translated("products", new NavLink("", new Products()))),
                id("nav-customers", translated("customers", new NavLink("", new Customers()))),
                id("nav-playground", translated("playground", new NavLink("", new Playground()))));
    }

    private Select<Money> currency() {
        Select<Money> select = id("currency", new Select<>());
        select.setItems(Money.values());
        select.setAriaLabel("Currency");
        SearchState.of(this, Preferences.class).param(Preferences::currency).bind(select);
        return select;
    }

    private static Component account(AuthenticationContext authentication) {
        return authentication
                .getPrincipalName()
                .<Component>map(name -> div(
                        "row",
                        id("account", new Link("@" + name, new Profile(name))),
                        id("logout", logOut(authentication))))
                .orElseGet(() -> id("login", translated("logIn", new Link("", new Login()))));
    }

    private static Button logOut(AuthenticationContext authentication) {
        return new Button("Log out", click -> Navigator.of(click.getSource()).askBlockers(authentication::logout));
    }

    /** The routes that have a menu item. Administration shows only to those who may open it. */
    private static SideNav shopMenu() {
        SideNav menu = SideNavs.fromRoutes();
        menu.setLabel("Shop");
        menu.getItems().forEach(item -> item.setExpanded(true));
        return menu;
    }

    /** The reports are discovered lazily, so the tree does not know them yet. */
    private static SideNav reportMenu() {
        SideNav menu = new SideNav("Reports");
        menu.addItem(
                icon(VaadinIcon.BAR_CHART_H, id("menu-sales", SideNavs.item("Sales", "/reports/sales"))),
                icon(VaadinIcon.PIGGY_BANK, id("menu-stock", SideNavs.item("Stock value", "/reports/stock"))));
        return menu;
    }

    private static SideNav routerMenu() {
        SideNav menu = new SideNav("Router");
        menu.addItem(
                icon(VaadinIcon.TAG, SideNavs.item("Tags", new Tag("oak"))),
                icon(VaadinIcon.FOLDER_O, SideNavs.item("Files", "/files")),
                icon(VaadinIcon.BOOK, SideNavs.item("Guide", "/guide")),
                icon(VaadinIcon.TIMER, SideNavs.item("Parallel loaders", new Slow(1))),
                icon(VaadinIcon.FLASK, SideNavs.item("URL playground", new Playground())));
        return menu;
    }

    private static SideNavItem icon(VaadinIcon icon, SideNavItem item) {
        item.setPrefixComponent(icon.create());
        return item;
    }

    private Div progress() {
        Div bar = div("progress");
        Navigator.of(this).status().subscribe(status -> bar.setClassName("busy", status != NavigationStatus.IDLE));
        return bar;
    }
}
