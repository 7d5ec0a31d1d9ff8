package docs;

import docs.RoutesPageTest.Product;
import docs.RoutesPageTest.Products;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;

public class NotArchived implements RouteGuard {
    @Override
    public void check(GuardContext context) {
        if (context.params(Product.class).id() < 100) {
            throw Redirect.to(new Products());
        }
    }
}
