package boot4;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.PageTitleGenerator;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.menu.MenuConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** A part of {@link SignalsApp}. */
@Configuration
class GeneratedTitles {

    @Bean
    PageTitleGenerator titles() {
        return page -> page.value().equals("products.key") ? "Products" : page.value();
    }

    @Bean
    TypedRoutes titledRoutes() {
        return () -> RouteTree.of(
                route("titled", ProductsView.class),
                route("tabs", TabsLayout.class).children(route("products", ProductsView.class)),
                route("panel", PanelView.class));
    }

    @PageTitle("products.key")
    public static class ProductsView extends Div implements AfterNavigationObserver {
        private final H1 header = new H1();

        public ProductsView() {
            add(header);
        }

        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            header.setText(MenuConfiguration.getPageHeader(this).orElseThrow());
        }
    }

    public static class TabsLayout extends Div implements RouterLayout {
        public TabsLayout() {
            add(new Workspace());
        }
    }

    public static class PanelView extends Div {
        public PanelView() {
            NestedRouter panel = new NestedRouter(
                    () -> RouteTree.of(route("inner", ProductsView.class)), RouterHistory.memory("/inner"));
            H2 title = new H2();
            panel.navigator().title().subscribe(title::setText);
            add(title, panel);
        }
    }
}
