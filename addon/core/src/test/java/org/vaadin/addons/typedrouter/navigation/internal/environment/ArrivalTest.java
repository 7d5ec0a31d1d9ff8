package org.vaadin.addons.typedrouter.navigation.internal.environment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.url.SearchParams;

class ArrivalTest {

    private static Arrival withRoutes(String... patterns) {
        return Arrival.parse("kind=ARRIVAL&" + SearchParams.of("routes", String.join("\n", patterns)))
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "//hello, /Hello/, true",
        "/hello, /hello/x, false",
        "/hello, /fi/hello, false",
        "/:lang?/users/:id, /users/7, true",
        "/users/:id, /users, false",
        "/docs/*, /docs/a/b, true",
        "/docs/*, /other, false",
        "/\u00e4, /%C3%A4, true"
    })
    void patternsMatchAsTheReactRoutersDo(String pattern, String path, boolean matches) {
        assertThat(withRoutes(pattern).isClientRoute(path)).isEqualTo(matches);
    }

    @Test
    void aPatternIsDroppedOnceTheBrowserAsksTheServerForOneOfItsPaths() {
        assertThat(withRoutes("/a/*", "/b").withServerRoute("/a/1").clientRoutes())
                .containsExactly("/b");
    }

    @Test
    void whatABrowserCanMakeTheSessionKeepIsBounded() {
        assertThat(withRoutes("/a\n".repeat(2000), "/b").clientRoutes()).hasSize(500);
        assertThat(withRoutes("/a".repeat(101)).clientRoutes()).isEmpty();
        assertThat(Arrival.parse("kind=HELLO&routes=/a")).isEmpty();
    }
}
