package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.spring.security.AuthenticationContext;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.Pages.Dashboard;
import org.vaadin.addons.typedrouter.demo.Pages.Home;
import org.vaadin.addons.typedrouter.demo.Pages.Login;
import org.vaadin.addons.typedrouter.demo.Pages.Playground;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.catalog.Filter;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The brand, the main links, the language and the account. */
class TopBar extends TranslatedDiv {

    TopBar(AuthenticationContext authentication) {
        addClassName("top-bar");
        // A link that names a search, even an empty one, does not bring the last search back.
        Nav links = new Nav(
                id("nav-products", text("products", new NavLink("", new Products().with(Filter.NONE)))),
                id("nav-customers", text("customers", new NavLink("", new Customers()))),
                id("nav-dashboard", text("dashboard", new NavLink("", new Dashboard()))),
                id("nav-playground", text("playground", new NavLink("", new Playground()))));
        add(styled("brand", new Link("Hearth", new Home())), links, new LanguageButton());
        authentication.getPrincipalName().ifPresentOrElse(name -> addAccount(name, authentication), this::addLogin);
    }

    private void addAccount(String name, AuthenticationContext authentication) {
        add(
                id("account", new Link("@" + name, new Profile(name))),
                id("logout", button("logOut", () -> Navigator.of(this).askBlockers(authentication::logout))));
    }

    /** The link tells the login page where it was clicked. History state carries that, so no shared URL can name another place. */
    private void addLogin() {
        Link login = id("login", text("logIn", new Link("", new Login())));
        Navigator nav = Navigator.of(this);
        nav.publicUrl().subscribe(url -> {
            login.setOptions(NavigateOptions.push().withState(LoginView.Origin.of(url)));
            login.setVisible(!nav.url().get().path().equals("/login"));
        });
        add(login);
    }
}
