package react;

import browser.Apps;
import browser.BrowserTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

class ClientRouteTest {

    @Nested
    class WithOneLanguage extends Crossings {
        @Override
        protected String baseUrl() {
            return Apps.baseUrl(App.class);
        }
    }

    @Nested
    class WithLanguages extends Crossings {
        @Override
        protected String baseUrl() {
            return Apps.baseUrl(App.class, "--languages=true");
        }

        @ParameterizedTest
        @CsvSource({
            "/fi/orders/7, Order, #anchor",
            "/fi/orders/7, Order, #link",
            "/fi/orders/7, Order, #navigate",
            "/fi/about, About, #anchor",
            "/fi/about, About, #link",
            "/fi/about, About, #navigate"
        })
        void aPageWithAPrefixLeadsThereToo(String url, String name, String way) {
            thereAndBack(url, name, way);
        }
    }

    abstract static class Crossings extends BrowserTest {

        /** Does not wait for Flow, which a document that starts at a React route has not loaded. */
        private void shows(String name, String url) {
            await(
                    () -> (name + " at " + url)
                            .equals(
                                    js(
                                            "return [...document.querySelectorAll('h1')].map((h) => h.textContent) + ' at ' + location.pathname")));
        }

        private void press(String css) {
            driver.findElement(By.cssSelector(css)).click();
        }

        final void thereAndBack(String url, String name, String way) {
            browser.open(url);
            press(way);
            shows("Chart 3", "/charts/3");
            driver.navigate().back();
            shows(name, url);
            browser.waitUntilIdle();
            driver.navigate().forward();
            shows("Chart 3", "/charts/3");
        }

        @ParameterizedTest
        @CsvSource({
            "/orders/7, Order, #anchor",
            "/orders/7, Order, #link",
            "/orders/7, Order, #navigate",
            "/about, About, #anchor",
            "/about, About, #link",
            "/about, About, #navigate"
        })
        void aServersPageLeadsToTheReactRoute(String url, String name, String way) {
            thereAndBack(url, name, way);
        }

        @ParameterizedTest
        @CsvSource({"'#to-typed', Order, /orders/7", "'#to-stock', About, /about"})
        void theReactRouteLeadsToAServersPage(String way, String name, String url) {
            driver.get(baseUrl() + "/charts/5");
            shows("Chart 5", "/charts/5");
            press(way);
            shows(name, url);
            browser.waitUntilIdle();
            driver.navigate().back();
            shows("Chart 5", "/charts/5");
            driver.navigate().forward();
            shows(name, url);
            browser.waitUntilIdle();
            press("#link");
            shows("Chart 3", "/charts/3");
        }
    }
}
