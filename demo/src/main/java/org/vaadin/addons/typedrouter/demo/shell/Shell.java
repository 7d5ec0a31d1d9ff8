package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.security.AuthenticationContext;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.component.Inspector;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.RouteBreadcrumbs;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.PageGuide;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The outermost layout, of typed routes and of stock views alike. */
@AnonymousAllowed
@StyleSheet("styles/shop.css")
public class Shell extends AppLayout implements AfterNavigationObserver, LocaleChangeObserver {

    private final DrawerToggle toggle = new DrawerToggle();
    private final RouteBreadcrumbs breadcrumbs = new RouteBreadcrumbs();
    private final PageGuide guide = id("guide", new PageGuide());

    public Shell(AuthenticationContext authentication) {
        getElement().setAttribute("data-view", "shell");
        addToNavbar(new Header(toggle, new TopBar(authentication)));
        addToDrawer(new Drawer());
        setContent(new Main(progress(), breadcrumbs, guide, new Outlet(), new Inspector()));
    }

    private Div progress() {
        Div bar = div("progress");
        Navigator.of(this).status().subscribe(status -> bar.setClassName("busy", status != NavigationStatus.IDLE));
        return bar;
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        guide.explain(explainedIn(this).reduce((outer, inner) -> inner).orElse(null));
    }

    private static Stream<Class<?>> explainedIn(Component parent) {
        return Stream.<Class<?>>concat(
                Stream.of(parent.getClass()).filter(type -> type.isAnnotationPresent(Explained.class)),
                parent.getChildren().flatMap(Shell::explainedIn));
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        toggle.setAriaLabel(getTranslation("menu"));
        breadcrumbs.setAriaLabel(getTranslation("breadcrumbs"));
    }
}
