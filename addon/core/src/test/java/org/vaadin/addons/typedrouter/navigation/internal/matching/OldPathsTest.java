package org.vaadin.addons.typedrouter.navigation.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

class OldPathsTest extends MockApp {

    record Page(long id, Optional<String> tab) implements Destination {}

    record Id(long id) implements Destination {}

    @ParameterizedTest
    @CsvSource({
        "/item/7?q=a#b, /products/7?q=a#b, One",
        "/7/old/a%20b, /products/7/a%20b, One",
        "/item/abc, /products/abc, Missing",
        "/, /home, Two"
    })
    void anOldPathLeadsToTheRouteWithItsValuesAndItsSearch(String old, String url, String view) {
        routes(layout(Inner.class)
                .notFoundView(Missing.class)
                .children(
                        route("products")
                                .children(route(":id/:tab?", Page.class, One.class)
                                        .redirectFrom("item/:id", ":id/old/:tab")),
                        route("home", Two.class).redirectFrom("")));
        open(old);
        assertThat(history.entries()).containsExactly(url);
        assertThat(views()).containsExactly("Inner", view);
    }

    @ParameterizedTest
    @CsvSource({"item/:number, which has no :id", "item/:id?, which has no :id", "a/*/b, bad pattern in redirectFrom"})
    void oneThatCannotLeadThereIsRefused(String old, String message) {
        assertThatThrownBy(() -> RouteUrls.of(
                        RouteTree.of(route("items/:id", Id.class, One.class).redirectFrom(old))))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining(message);
    }

    @Test
    void soIsOneThatOnlyALazyRouteKnows() {
        RouteUrls urls = RouteUrls.of(RouteTree.of(lazy(
                "later", () -> RouteTree.of(route("a", One.class).redirectFrom("old")))));
        assertThatThrownBy(() -> urls.match(AppUrl.parse("/later/a")))
                .hasMessageContaining("Put a redirect(...) beside lazy");
    }
}
