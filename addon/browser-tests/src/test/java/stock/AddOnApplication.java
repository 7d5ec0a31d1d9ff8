package stock;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import stock.views.Views;

/** The same views, beside a tree that shares their main layout. */
@Configuration
@Import(StockApplication.class)
public class AddOnApplication {

    public record Filter(@UrlDefault("1") int page) {}

    /** Writes its search, so that the add-on has made history entries by the time that it is left. */
    public static class WithHandle extends Div {
        public WithHandle() {
            SearchState<Filter> filter = SearchState.of(this, Filter.class);
            NativeButton next =
                    new NativeButton("Next", click -> filter.param(Filter::page).update(page -> page + 1));
            next.setId("next");
            add(next);
        }
    }

    public static class Typed extends WithHandle {}

    public static class Unrelated extends Div {}

    /** From its visit on, each page of the session has a link of the add-on's, as with one in a shared layout. */
    public static class Links extends Div {
        public Links() {
            VaadinSession.getCurrent().setAttribute(Links.class, this);
            addLink(UI.getCurrent());
        }
    }

    private static void addLink(UI ui) {
        ui.add(new NavLink("", "/start"));
    }

    @Bean
    VaadinServiceInitListener linkAfterReload() {
        return event -> event.getSource().addUIInitListener(init -> {
            if (init.getUI().getSession().getAttribute(Links.class) != null) {
                addLink(init.getUI());
            }
        });
    }

    @Bean
    TypedRoutes routes(@Value("${languages:false}") boolean languages) {
        RouteTree tree = RouteTree.of(
                RouteTree.route("typed", Typed.class),
                RouteTree.route("links", Links.class),
                RouteTree.layout(Views.Main.class).children(RouteTree.route("unrelated", Unrelated.class)));
        return () -> languages
                ? tree.locales(LocalePrefixes.withDefault(Locale.ENGLISH).add(Locale.forLanguageTag("fi")))
                : tree;
    }

    @Bean
    VaadinServiceInitListener stockRouteWithHandle() {
        return event -> RouteConfiguration.forApplicationScope().setRoute("handle", WithHandle.class);
    }
}
