package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import jakarta.validation.constraints.Min;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.testkit.RouterAssertions;

class OneSearchValueTest extends MockApp {

    record Filter(
            @UrlKey("q") @UrlDefault("") @UrlResets("page") String text,
            @UrlDefault("name") String sort,
            @Min(1) @UrlDefault("1") int page,
            Optional<Integer> size) {}

    record Products() implements Destination.WithSearch<Filter> {}

    @BeforeEach
    void declare() {
        routes(route("products", Products.class, One.class).retain(Filter.class), route("other", Two.class));
    }

    private static String href(Destination destination) {
        return new Link("", destination).getHref().orElseThrow();
    }

    @Test
    void theOthersHaveTheirDefaults() {
        open("/other?sort=price");
        assertThat(href(new Products().with(Filter::page, 3))).isEqualTo("products?page=3");
        assertThat(href(new Products()
                        .with(Filter::page, 3)
                        .with(Filter::text, "a b")
                        .with(Filter::page, 4)))
                .isEqualTo("products?q=a+b&page=4");
        assertThat(href(new Products().with(Filter::page, 3).with(new Filter("x", "name", 1, Optional.empty()))))
                .isEqualTo("products?q=x");
    }

    @Test
    void orWhatIsRetainedUnlessTheValueResetsIt() {
        open("/products?q=a&sort=price&page=3");
        assertThat(href(new Products().with(Filter::size, Optional.of(2))))
                .isEqualTo("products?size=2&q=a&sort=price&page=3");
        assertThat(href(new Products().with(Filter::text, ""))).isEqualTo("products?sort=price");

        view(One.class).nav.navigate(new Products().with(Filter::text, "b"));
        RouterAssertions.assertAt(history, new Products().with(Filter::text, "b"));
        assertThatThrownBy(() -> RouterAssertions.assertAt(history, new Products().with(Filter::sort, "name")))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void anInvalidValueIsRefused() {
        open("/other");
        assertThatThrownBy(() -> href(new Products().with(Filter::page, 0)))
                .isInstanceOf(InvalidSearchException.class)
                .hasMessageContaining("page");
    }
}
