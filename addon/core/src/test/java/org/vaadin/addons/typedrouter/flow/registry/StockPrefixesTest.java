package org.vaadin.addons.typedrouter.flow.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.VaadinSession;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;

/** A stock route outranks a typed parameter, however it has come into Flow's registry. */
class StockPrefixesTest extends MockApp {

    public static class Stock extends Probe {}

    @ParameterizedTest
    @CsvSource({
        "items/new, /items/new, false",
        "items/new, /items/new, true",
        "things/new, /things/new, false",
        ":any(things)/new, /things/new, false",
        ":lang?(fi)/things/new, /things/new, false"
    })
    void aStockRouteThatIsAddedLaterIsFound(String template, String path, boolean ofSession) {
        routes(route("items/:id", Item.class, One.class));
        open("/items/1");
        RouteConfiguration routes =
                ofSession ? RouteConfiguration.forSessionScope() : RouteConfiguration.forApplicationScope();
        routes.setRoute("first", Stock.class);
        history.follow("/items/2");
        routes.setRoute(template, Stock.class);
        FlowRoutes flow = FlowRoutes.of(VaadinSession.getCurrent());
        assertThat(flow.stockRoute(path).classes()).containsExactly(Stock.class);
        assertThat(flow.stockRoute("/other/old")).isNull();
    }
}
