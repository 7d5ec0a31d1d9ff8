package docs;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import docs.SpringBootPageTest.Product;
import docs.SpringBootPageTest.ProductView;
import org.springframework.stereotype.Component;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.RouteTree;

@Component
class ShopRoutes implements TypedRoutes {
    @Override
    public RouteTree routes() {
        return RouteTree.of(route("products/:id", Product.class, ProductView.class));
    }
}
