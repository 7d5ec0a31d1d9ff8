package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.below;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.Layout;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.MenuOptions;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.support.MockApp;

class ShellPageTest extends MockApp {

    @Layout
    @PermitAll
    public static class MainLayout extends AppLayout {
        public MainLayout() {
            H1 header = new H1();
            Navigator.of(this).title().subscribe(header::setText);
            addToNavbar(header);
            addToDrawer(SideNavs.fromRoutes());
        }
    }

    public static class OrdersView extends Div {}

    private final List<String> seen = new ArrayList<>();

    private static RouteNode orders() {
        RouteNode orders = route("orders", OrdersView.class).title("Orders").menu(MenuOptions.icon("vaadin:cart"));
        RouteNode inShell = below(MainLayout.class).children(orders);
        return inShell;
    }

    private NavigationListener pageViews() {
        NavigationListener listener =
                NavigationListener.ofPageViews(page -> seen.add(page.url().path() + " " + page.title()));
        return listener;
    }

    @Test
    void theHeaderAndTheCounterGetTheTitle() {
        configure(settings -> settings.withListener(pageViews()));
        routes(orders());
        open("/orders");
        history.roundTrip();
        assertThat(_get(H1.class).getText()).isEqualTo("Orders");
        assertThat(seen).containsExactly("/orders Orders");
    }

    @Test
    void aRouteWhoseFlagIsNotSetCannotBeOpened() {
        routes(orders(), route("reports", Reports.class, OrdersView.class).onlyIf(ReportsEnabled.class));
        open("/orders");
        assertThat(Navigator.of(_get(H1.class)).canAccess(new Reports())).isFalse();
    }

    record Reports() implements Destination {}
}
