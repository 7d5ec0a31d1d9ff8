package boot4;

import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterState;
import docs.ResultsView;
import docs.SignalsPage;
import docs.Vaadin25Page;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

@SpringBootApplication(excludeName = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
class SignalsApp {

    record Order(long id) implements Destination {}

    public static class Shell extends Div implements RouterLayout {
        public Shell() {
            UI ui = UI.getCurrent();
            Span location = SignalsPage.whereAmI(ui);
            location.setId("location");
            Span state = new Span();
            state.setId("state");
            state.bindText(ui.routerStateSignal().map(Shell::describe));
            Link order = new Link("Order", new Order(5));
            order.setId("order");
            Link stock = new Link("Stock", "/stock");
            stock.setId("stock");
            setHeight("30rem");
            add(location, state, order, stock, Vaadin25Page.trail(), new Outlet());
        }

        private static String describe(RouterState state) {
            if (state.isNavigationPending()) {
                return "";
            }
            return state.navigationTarget().getSimpleName() + " id="
                    + state.routeParameters().get("id").orElse("none") + " "
                    + state.activeChain().stream()
                            .map(view -> view.getClass().getSimpleName())
                            .toList();
        }
    }

    public static class OrderView extends Div {}

    @Route(value = "stock", layout = Shell.class)
    @PageTitle("Stock")
    public static class StockView extends Div {}

    static RouteTree tree() {
        return RouteTree.of(layout(Shell.class)
                .children(
                        route("results", ResultsView.class),
                        Vaadin25Page.cities(),
                        route("orders/:id", Order.class, OrderView.class)));
    }

    @Bean
    TypedRoutes routes() {
        return SignalsApp::tree;
    }

    /** Spring Security is on the class path for the demo's sake; this app has no users. */
    @Bean
    SecurityFilterChain open(HttpSecurity http) {
        return http.securityMatcher("/unused")
                .authorizeHttpRequests(requests -> requests.anyRequest().denyAll())
                .build();
    }
}
