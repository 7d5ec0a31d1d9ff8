package org.vaadin.addons.typedrouter.component;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.github.mvysny.kaributesting.v10.BasicUtilsKt;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.auth.AccessCheckResult;
import com.vaadin.flow.server.auth.DefaultAccessCheckDecisionResolver;
import com.vaadin.flow.server.auth.NavigationAccessChecker;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.server.auth.NavigationContext;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;

/** The routes that the components are tested in. None of its records is serializable. */
abstract class ShopApp extends MockApp {

    record Filter(
            @Min(1) @UrlDefault("1") int page,
            @UrlDefault("") String text) {
        Filter withPage(int next) {
            return new Filter(next, text);
        }
    }

    record Products() implements Destination.WithSearch<Filter> {}

    record Product(@Positive long id) implements Destination {}

    record Label(String name) implements Destination {}

    record Admin() implements Destination {}

    record Origin(String from) {}

    public static class Shell extends Probe.Frame {}

    public static class Home extends Probe {}

    public static class Catalog extends Probe {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
    }

    public static class ProductFrame extends Probe.Frame {}

    public static class Overview extends Probe {}

    public static class Reviews extends Probe {}

    public static class Photo extends Probe {}

    public static class LabelView extends Probe {}

    public static class AdminView extends Probe {}

    public static class NameLoader implements RouteLoader<Product, String> {
        static volatile String prefix = "Lamp ";

        @Override
        public String load(Product product, LoadContext context) {
            Events.add("load " + product.id());
            return prefix + product.id();
        }
    }

    public static class LoggingGuard implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            Events.add("guard");
        }
    }

    static final class AdminChecker implements NavigationAccessChecker {
        boolean admin;

        @Override
        public AccessCheckResult check(NavigationContext context) {
            return admin || context.getNavigationTarget() != AdminView.class
                    ? context.allow()
                    : context.deny("no admin");
        }
    }

    final AdminChecker access = new AdminChecker();

    @BeforeEach
    void declare() {
        NameLoader.prefix = "Lamp ";
        configure(settings -> settings.withExecutor(Runnable::run));
        onEachUi(ui -> ui.addBeforeEnterListener(
                new NavigationAccessControl(List.of(access), new DefaultAccessCheckDecisionResolver())));
        routes(layout(Shell.class)
                .retain("lang")
                .children(
                        index(Home.class),
                        route("products")
                                .title("Products")
                                .children(
                                        index(Products.class, Catalog.class)
                                                .title("Products")
                                                .keepAlive(),
                                        route(":id", Product.class, ProductFrame.class)
                                                .guard(LoggingGuard.class)
                                                .loader(NameLoader.class)
                                                .title(match -> match.data(NameLoader.class))
                                                .children(
                                                        index(Overview.class),
                                                        route("reviews", Reviews.class)
                                                                .title("Reviews"),
                                                        route("photo", Photo.class)
                                                                .modal())),
                        route("labels")
                                .title("Labels")
                                .children(route(":name", Label.class, LabelView.class)
                                        .title(match ->
                                                match.params(Label.class).name())),
                        redirect("old", "/products/7"),
                        route("admin", Admin.class, AdminView.class)));
    }

    <C extends Component> C inShell(C component) {
        return in(Shell.class, component);
    }

    <C extends Component> C in(Class<? extends Probe> view, C component) {
        view(view).add(component);
        history.roundTrip();
        return component;
    }

    String attribute(Component component, String name) {
        history.roundTrip();
        return component.getElement().getAttribute(name);
    }

    void fire(Component component, String type) {

        BasicUtilsKt._fireDomEvent(component, type);
        history.roundTrip();
    }

    /** Sends what the script sends for a click. */
    void click(Link link) {
        String message = "kind=FOLLOW&link=" + link.getElement().getAttribute("data-typed-link");
        UiRouter.of(UI.getCurrent())
                .fromBrowser()
                .receive(BrowserMessage.parse(message).orElseThrow());
        history.roundTrip();
    }
}
