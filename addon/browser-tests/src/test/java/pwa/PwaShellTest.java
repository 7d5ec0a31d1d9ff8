package pwa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.indexRedirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import browser.Apps;
import browser.Http;
import browser.NoSecurityOrDatabase;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.PWA;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** A service worker is installed only if the root answers 200, and keeps that page for every URL. */
class PwaShellTest {

    @Configuration
    @EnableVaadin("pwa")
    @NoSecurityOrDatabase
    static class App {
        @Bean
        TypedRoutes routes() {
            return () -> RouteTree.of(
                            indexRedirect("/start").permanent(),
                            route("start", Start.class).title("Start"))
                    .locales(LocalePrefixes.withDefault(Locale.ENGLISH));
        }
    }

    @PWA(name = "Shop", shortName = "Shop")
    public static class Shell implements AppShellConfigurator {}

    public static class Start extends Div {}

    @ParameterizedTest
    @CsvSource({"/, 200", "/index.html, 200", "/manifest.webmanifest, 200", "/offline-stub.html, 200", "/nope, 404"})
    void theShellAndItsFilesAreUntouched(String url, int status) {
        assertThat(Http.get(Apps.baseUrl(App.class) + url, "Sec-Fetch-Dest", "empty")
                        .statusCode())
                .isEqualTo(status);
    }
}
