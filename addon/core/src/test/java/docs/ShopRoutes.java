package docs;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import docs.RoutesPageTest.CatalogView;
import docs.RoutesPageTest.OverviewView;
import docs.RoutesPageTest.Product;
import docs.RoutesPageTest.Products;
import docs.RoutesPageTest.Reviews;
import docs.RoutesPageTest.ReviewsView;
import docs.RoutesPageTest.Shell;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

class ShopRoutes implements TypedRoutes {
    @Override
    public RouteTree routes() {
        RouteNode product = route(":id", Product.class, ProductLayout.class)
                .children(index(OverviewView.class), route("reviews", Reviews.class, ReviewsView.class));
        RouteNode products = route("products").children(index(Products.class, CatalogView.class), product);
        return RouteTree.of(layout(Shell.class).children(products));
    }
}
