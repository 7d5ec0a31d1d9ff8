package boot3;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.RouterLayout;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Inspector;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

@SpringBootApplication
public class App {

    record Product(@Positive long id) implements Destination {}

    record Label(String name) implements Destination {}

    @Bean
    TypedRoutes routes() {
        return () -> RouteTree.of(layout(Shell.class)
                .children(
                        index(ListView.class),
                        route("products/:id", Product.class, ProductView.class).loader(ProductLoader.class),
                        route("labels/:name", Label.class, LabelView.class)));
    }

    @Bean
    RouterConfigurer fewerItems() {
        return settings -> settings.withSchemas(
                settings.schemas().withLimits(settings.schemas().limits().withMaxListSize(2)));
    }

    public static class Shell extends Div implements RouterLayout {
        public Shell() {
            AppLayout layout = new AppLayout();
            layout.addToDrawer(new Inspector());
            layout.setContent(new Div(new Outlet()));
            add(layout);
        }
    }

    record Filter(
            @Min(value = 1, message = "{page.low}") @UrlDefault("1")
            int page,

            List<String> tag) {}

    public static class ListView extends Div {
        private final SearchState<Filter> filter = SearchState.of(this, Filter.class);

        public ListView() {
            Span page = named("page", new Span());
            Span violations = named("violations", new Span());
            NativeButton next =
                    new NativeButton("Next", click -> filter.param(Filter::page).update(n -> n + 1));
            add(page, violations, named("next", next), named("product", new Link("Lamp", new Product(42))));
            filter.subscribe(value -> page.setText(String.valueOf(value.page())));
            filter.subscribeToViolations(found -> violations.setText(found.toString()));
        }
    }

    public static class ProductLoader implements RouteLoader<Product, String> {
        private final RouteUrls urls;

        ProductLoader(RouteUrls urls) {
            this.urls = urls;
        }

        @Override
        public String load(Product product, LoadContext context) {
            return "Loaded " + urls.urlOf(product);
        }
    }

    public static class ProductView extends Div {
        public ProductView() {
            setId("loaded");
            Navigator.of(this).data(ProductLoader.class).subscribe(this::setText);
        }
    }

    public static class LabelView extends Div {
        public LabelView() {
            add(new Link("AC/DC", new Label("AC/DC")), new Link("Either/Or", new Label("Either/Or")));
        }
    }

    private static <C extends Component> C named(String id, C component) {
        component.setId(id);
        return component;
    }

    public static void main(String[] args) {
        SpringApplication.run(App.class, args);
    }
}
