package docs;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.RouterLayout;
import jakarta.validation.constraints.Min;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** A small application to test, found through META-INF/services. */
public class Shop implements TypedRoutes {

    private static final long serialVersionUID = 1L;

    public record Filter(
            @UrlKey("q") @UrlDefault("") String text,
            @Min(1) @UrlDefault("1") int page) {}

    public record Products() implements Destination.WithSearch<Filter> {}

    public record Product(long id) implements Destination {}

    public record Photo(long id) implements Destination {}

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                route("products", Products.class, CatalogView.class),
                route("products/:id", Product.class, ProductView.class)
                        .notFoundView(Blank.class)
                        .children(route("reviews", Blank.class)),
                route("photos/:id", Photo.class, Blank.class).modal(new Products()));
    }

    public static class CatalogView extends Div {
        public CatalogView() {
            SearchState<Filter> filter = SearchState.of(this, Filter.class);
            add(new Link("Lamp", new Product(42)));
            add(Link.toSearch("Previous", filter, now -> new Filter(now.text(), now.page() - 1)));
            add(new Button("Next", click -> filter.param(Filter::page).update(page -> page + 1)));
        }
    }

    public static class ProductView extends Div implements RouterLayout {
        public ProductView() {
            if (Navigator.of(this).params(Product.class).get().id() > 100) {
                throw new NotFoundException();
            }
            add(new Outlet());
        }
    }

    public static class Blank extends Div {}
}
