package docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import docs.LoadersPageTest.Product;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The examples of search-engines.md and languages.md. */
class PublicUrlsPageTest extends MockApp {

    public static class MissingView extends Div {}

    private static RouteNode product() {
        RouteNode product = route("products/:id", Product.class, ProductView.class)
                .loader(ProductLoader.class)
                .loadForDocument()
                .title(match -> match.data(ProductLoader.class).name())
                .head(match -> HeadTags.none()
                        .withDescription(
                                "All about " + match.data(ProductLoader.class).name())
                        .withOpenGraph("image", "/preview.png")
                        .withCanonical());
        return product;
    }

    private static Sitemap sitemap(List<Long> productIds) {
        Sitemap sitemap = Sitemap.ofOpenPages()
                .with(() -> productIds.stream().map(Product::new))
                .without(url -> url.path().equals("/login"));
        return sitemap;
    }

    @Test
    void anOldPathLeadsToTheProductAndAnUnknownOneToTheCatchAll() {
        configure(settings -> settings.withExecutor(Runnable::run).withSitemap(sitemap(List.of(1L))));
        RouteNode moved = redirect("items/:id", "/products/:id").permanent();
        RouteNode missing = route("*", MissingView.class).notFound();
        routes(product(), moved, missing);
        open("/items/1");
        assertThat(history.url()).isEqualTo("/products/1");

        history.follow("/nothing");
        assertThat(view(MissingView.class).isAttached()).isTrue();
    }

    @Test
    void aLanguageHasAPrefixAndWordsOfItsOwn() {
        RouteNode product = product();
        Locale finnish = Locale.forLanguageTag("fi");
        RouteTree tree = RouteTree.of(product)
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH).add(finnish, Map.of("products", "tuotteet")));
        assertThat(RouteUrls.of(tree).in(finnish).urlOf(new Product(7))).hasToString("/fi/tuotteet/7");
    }

    @Test
    void aLinkKeepsTheTenant() {
        RouteUrls urls = RouteUrls.of(RouteTree.of(product()).rewrite(Tenants.REWRITE));
        assertThat(urls.from(AppUrl.parse("/acme")).urlOf(new Product(7))).hasToString("/acme/products/7");
    }
}
