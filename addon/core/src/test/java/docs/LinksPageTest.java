package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.router.RouterLayout;
import jakarta.validation.constraints.Min;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Inspector;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.component.RouteBreadcrumbs;
import org.vaadin.addons.typedrouter.component.RouteTabs;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.MockApp;

class LinksPageTest extends MockApp {

    record Filter(@Min(1) @UrlDefault("1") int page) {}

    record Products() implements Destination.WithSearch<Filter> {}

    record Product(long id) implements Destination {}

    public static class Shell extends Div implements RouterLayout {
        public Shell() {
            SideNav menu = new SideNav();
            menu.addItem(SideNavs.item("Products", new Products()));
            add(menu, new RouteBreadcrumbs(), new Outlet());
            add(new Inspector());
        }
    }

    public static class CatalogView extends Div {
        private final SearchState<Filter> filter = SearchState.of(this, Filter.class);

        public CatalogView() {
            add(new Link("Lamp", new Product(42)));
            add(new Link("Reviews", "42/reviews"));
            add(Link.toSearch("Previous", filter, f -> new Filter(f.page() - 1)));
            add(Link.external("Vaadin", "https://vaadin.com"));

            Link link = new Link("Desk", new Product(7));
            link.setOptions(NavigateOptions.replace().withFragment("price"));
            link.setPreload(Preload.INTENT);
            link.setHideWhenDenied(true);
            add(link);
        }
    }

    public static class ProductLayout extends Div implements RouterLayout {
        public ProductLayout() {
            add(new RouteTabs(new NavLink("Overview", "."), new NavLink("Reviews", "reviews")), new Outlet());
        }
    }

    public static class OverviewView extends Div {}

    public static class ReviewsView extends Div {}

    @Test
    void theLinksLeadWhereThePageSays() {
        routes(layout(Shell.class)
                .children(route("products")
                        .children(
                                index(Products.class, CatalogView.class),
                                route(":id", Product.class, ProductLayout.class)
                                        .children(index(OverviewView.class), route("reviews", ReviewsView.class)))));
        open("/products?page=3");
        assertThat(_find(Link.class))
                .extracting(link -> link.getHref().orElseThrow())
                .containsExactly(
                        "products/42",
                        "products/42/reviews",
                        "products?page=2",
                        "https://vaadin.com",
                        "products/7#price");

        _get(Link.class, spec -> spec.withText("Reviews")).follow();
        assertThat(_get(RouteTabs.class).getSelectedIndex()).isEqualTo(1);
    }
}
