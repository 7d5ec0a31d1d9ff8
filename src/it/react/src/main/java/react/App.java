package react;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.Route;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteTree;

@SpringBootApplication
public class App {

    record Order(long id) implements Destination {}

    public static void main(String[] args) {
        SpringApplication.run(App.class, args);
    }

    @Bean
    TypedRoutes routes(@Value("${languages:false}") boolean languages) {
        return () -> {
            RouteTree tree = RouteTree.of(route("orders/:id", Order.class, OrderView.class));
            return languages
                    ? tree.locales(LocalePrefixes.withDefault(Locale.ENGLISH).add(Locale.forLanguageTag("fi")))
                    : tree;
        };
    }

    /** Has each way to the React route. */
    static class Page extends Div {
        Page(String name) {
            add(new H1(name));
            add(id("anchor", new Anchor("charts/3", "Anchor")));
            add(id("link", new Link("Link", "/charts/3")));
            add(id(
                    "navigate",
                    new NativeButton("Navigate", click -> UI.getCurrent().navigate("charts/3"))));
        }

        private static Component id(String id, Component component) {
            component.setId(id);
            return component;
        }
    }

    public static class OrderView extends Page {
        public OrderView() {
            super("Order");
        }
    }

    @Route("about")
    public static class AboutView extends Page {
        public AboutView() {
            super("About");
        }
    }
}
