package servlet;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlSchema;

/** Named in META-INF/services. */
public class Routes implements TypedRoutes {

    record Product(@Positive long id) implements Destination {}

    @UrlSchema(strict = true)
    record Paging(@Min(1) @UrlDefault("1") int page) {}

    record Products() implements Destination.WithSearch<Paging> {}

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                route("members", Members.Door.class),
                route("members/moved", Members.Room.class).loader(Members.Moved.class, LoaderOptions.deferred()),
                route("members/room", Members.Room.class),
                route("products", Products.class, ListView.class),
                route("products/:id", Product.class, ProductView.class).loader(ProductLoader.class));
    }

    /** Counts its own enter events. */
    public static class ListView extends Div implements BeforeEnterObserver {

        private int entered;
        private final SearchState<Paging> paging = SearchState.of(this, Paging.class);

        public ListView() {
            NativeButton next = new NativeButton();
            next.addClickListener(click -> paging.param(Paging::page).update(page -> page + 1));
            paging.subscribe(value -> next.setText("After page " + value.page()));
            add(next, new Link("Lamp", new Product(42)));
        }

        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            getElement().setAttribute("data-entered", Integer.toString(++entered));
        }
    }

    public static class ProductLoader implements RouteLoader<Product, String> {
        @Override
        public String load(Product product, LoadContext context) {
            if (product.id() > 100) {
                throw new NotFoundException();
            }
            return product.id() + " on " + Thread.currentThread().getName();
        }
    }

    public static class ProductView extends Div {
        public ProductView() {
            setId("loaded");
            Navigator.of(this).data(ProductLoader.class).subscribe(this::setText);
        }
    }
}
