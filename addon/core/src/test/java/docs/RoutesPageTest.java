package docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.indexRedirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.Route;
import jakarta.validation.constraints.Positive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The examples of routes.md, navigating.md, errors.md and adopting.md. */
class RoutesPageTest extends MockApp {

    record Filter(@UrlDefault("1") int page) {}

    record Products() implements Destination.WithSearch<Filter> {}

    record Product(@Positive long id) implements Destination {}

    record Reviews(long id) implements Destination {}

    public static class Shell extends Probe.Frame {}

    public static class CatalogView extends Probe {}

    public static class OverviewView extends Probe {}

    public static class ReviewsView extends Probe {}

    public static class MissingView extends Probe {}

    @Route("account/:name")
    public static class AccountView extends Probe {}

    record Account(String name) implements Destination {}

    record Notice(String text) {}

    private static void navigating(Navigator nav) {
        nav.navigate(new Product(42));
        nav.navigate(new Products().with(new Filter(2)), NavigateOptions.replace());
        nav.navigate("products/42/reviews#latest");
    }

    private static Optional<Notice> withState(Navigator nav) {
        nav.navigate(new Products(), NavigateOptions.push().withState(new Notice("Saved")));
        Optional<Notice> notice = nav.state(Notice.class).get();
        return notice;
    }

    private static void returning(Navigator nav) {
        Optional<AppUrl> returnTo = nav.searchParams().get("returnTo").flatMap(AppUrl::tryParse);
        nav.navigate(returnTo.map(AppUrl::toString).orElse("/products"));
    }

    private static String withoutUi() {
        RouteUrls urls = RouteUrls.of(new ShopRoutes().routes());
        String link = "https://shop.example" + urls.urlOf(new Reviews(42));
        return link;
    }

    private static RouteTree failing() {
        RouteNode product =
                route("products/:id", Product.class, OverviewView.class).guard(NotArchived.class);
        RouteNode shell = layout(Shell.class)
                .errorView(ErrorView.class)
                .notFoundView(MissingView.class)
                .children(
                        indexRedirect(new Products()),
                        redirect("items/:id", "/products/:id"),
                        route("products", Products.class, CatalogView.class),
                        product);
        return RouteTree.of(shell);
    }

    private static RouteTree adopting() {
        RouteTree tree = RouteTree.of(existing(Account.class, AccountView.class));
        return tree;
    }

    private void openTree(RouteTree tree, String url) {
        trees(() -> tree);
        open(url);
    }

    @Test
    void theTreeNestsAndTheHandleNavigates() {
        openTree(new ShopRoutes().routes(), "/products?returnTo=//host");
        Navigator nav = view(Shell.class).nav;
        returning(nav);
        assertThat(history.url()).isEqualTo("/products");
        navigating(nav);
        assertThat(history.url()).isEqualTo("/products/42/reviews#latest");
        assertThat(view(H1.class).getText()).isEqualTo("Product 42");
        assertThat(withState(nav)).contains(new Notice("Saved"));
        assertThat(withoutUi()).isEqualTo("https://shop.example/products/42/reviews");
    }

    @Test
    void redirectsAndGuardsLeadToTheCatalog() {
        openTree(failing(), "/items/7");
        assertThat(history.entries()).containsExactly("/products");
    }

    @Test
    void aStockViewGetsTypedLinks() {
        stock(AccountView.class);
        openTree(adopting(), "/account/kim");
        assertThat(view(AccountView.class).nav.href(new Account("lee"))).isEqualTo("account/lee");
    }

    @Test
    void aLayoutHearsItsChildClose() {
        openTree(new ShopRoutes().routes(), "/products/42");
        Navigator nav = view(Shell.class).nav;
        List<Optional<Product>> marked = new ArrayList<>();
        Consumer<Optional<Product>> markRow = marked::add;
        nav.params(Product.class).optional().subscribe(product -> markRow.accept(product));
        history.follow("/products");
        assertThat(marked).containsExactly(Optional.of(new Product(42)), Optional.empty());
    }
}
