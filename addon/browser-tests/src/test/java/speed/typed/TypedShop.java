package speed.typed;

import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import browser.NoSecurityOrDatabase;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import speed.flow.FlowShop;

/** The pages of {@link FlowShop}, with the add-on. */
@Configuration
@EnableVaadin("speed.typed")
@NoSecurityOrDatabase
public class TypedShop {

    public record None() {}

    public static class First implements RouteLoader<None, String> {
        @Override
        public String load(None none, LoadContext context) {
            return FlowShop.query("");
        }
    }

    public static class Second extends First {}

    public static class Third extends First {}

    public static class Shell extends Div implements RouterLayout {
        public Shell() {
            Link three = new Link("three", "/three");
            three.setPreload(Preload.INTENT);
            add(new Link("start", "/start"), new Link("page", "/page"), new Link("deferred", "/deferred"), three);
        }
    }

    public static class Page extends FlowShop.Card {
        public Page() {
            Navigator nav = Navigator.of(this);
            show(nav.url().get().path().substring(1) + nav.data(First.class).get());
        }
    }

    @Bean
    TypedRoutes routes() {
        return () -> RouteTree.of(layout(Shell.class)
                .children(
                        route("start", Start.class),
                        route("page", Page.class).loader(First.class),
                        route("deferred", Page.class).loader(First.class, LoaderOptions.deferred()),
                        route("three", Page.class)
                                .loader(First.class)
                                .loader(Second.class)
                                .loader(Third.class)));
    }

    public static class Start extends FlowShop.Card {
        public Start() {
            show("start");
        }
    }
}
