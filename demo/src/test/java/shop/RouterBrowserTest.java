package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.TimeoutException;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

@Tag("one-stack")
class RouterBrowserTest extends ShopTest {

    @Test
    void backWaitsForASlowServer() {
        browser.open("/playground");
        click("#nav-products");
        click("#first-product");
        latency(Duration.ofMillis(200));

        browser.back();
        assertPage("/products", "catalog");
        browser.back();
        assertPage("/playground", "playground");
    }

    @Test
    void requestsAreCountedPastTheBrowsersOwnList() {
        browser.open("/playground");
        js("performance.setResourceTimingBufferSize(0); performance.clearResourceTimings()");
        int before = browser.requestCount();

        click("#add-three");
        click("#add-three");

        assertThat(browser.requestCount()).isEqualTo(before + 2);
    }

    @Test
    void aWaitThatFailsSaysWhereTheBrowserIs() {
        browser.open("/playground");
        RouterBrowser impatient = browser.withTimeout(Duration.ofMillis(100));

        assertThatThrownBy(() -> impatient.waitForUrl("/products"))
                .isInstanceOf(TimeoutException.class)
                .hasMessageContaining("Expected the URL /products but it is /playground");
        assertThatThrownBy(impatient::forward)
                .isInstanceOf(TimeoutException.class)
                .hasMessageContaining("Forward led nowhere");
    }

    @Test
    void whatIsNoUrlOfTheApplicationIsRefused() {
        assertThatThrownBy(() -> browser.open("products")).hasMessageContaining("must start with a slash");
        assertThatThrownBy(() -> browser.open(new Product(1))).hasMessageContaining("RouteUrls");
    }
}
