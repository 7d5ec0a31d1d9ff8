package shop;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.demo.DemoApplication;

class SmokeTest extends BrowserTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(DemoApplication.class);
    }

    @Test
    void aPageRendersAndBackReturnsToIt() {
        browser.open("/login?a=1");
        assertThat(views()).containsExactly("login");
        assertThat(browser.requestCount()).isPositive();
        type("vaadin-text-field", "å😀");
        assertThat(value("vaadin-text-field")).isEqualTo("å😀");

        browser.open("/login?a=2");
        browser.reload();
        browser.back();
        assertThat(browser.url()).isEqualTo("/login?a=1");
    }
}
