package docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import java.io.Serializable;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.MockApp;

/** The example of a guard's value in docs/errors.md. */
class GuardValuesPageTest extends MockApp {

    record Shop(String shop) implements Destination {}

    record Tenant(String name) implements Serializable {}

    public static class OrdersLoader implements RouteLoader<Shop, String> {
        @Override
        public String load(Shop shop, LoadContext context) {
            return "Orders of " + context.provided(Tenant.class).name();
        }
    }

    public static class OrdersView extends Div {
        public OrdersView() {
            Navigator.of(this).data(OrdersLoader.class).subscribe(this::setText);
        }
    }

    @Test
    void theLoaderGetsTheTenant() {
        routes(route("shops/:shop", Shop.class, OrdersView.class)
                .guard(TenantGuard.class)
                .loader(OrdersLoader.class));
        open("/shops/acme");

        assertThat(view(OrdersView.class).getText()).isEqualTo("Orders of acme");
    }
}
