package bundle;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleTest extends BrowserTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(App.class);
    }

    @ParameterizedTest
    @CsvSource({
        "plain, route-badge",
        "lazy/page, lazy-badge",
        "outlet, outlet-badge",
        "broken, error-badge",
        "annotated, annotated-badge"
    })
    void aComponentThatOnlyTheTreeNamesRendersByLinkAndOnLoad(String path, String badge) {
        browser.open("/");
        click("a[href$='" + path + "']");
        assertThat(text(badge)).isEqualTo("Drawn by " + badge + ".js");

        browser.reload();
        assertThat(text(badge)).isEqualTo("Drawn by " + badge + ".js");
    }

    @Test
    void aModalRouteBringsItsDialog() {
        browser.open("/");
        click("a[href$='modal']");

        assertThat(text("vaadin-dialog-overlay[opened] #modal")).isEqualTo("In a dialog");
    }

    @Test
    void theBundleIsOptimizedAndHasNoReactRouter() {
        browser.open("/");

        assertThat(js("return window.Vaadin.registrations.map((used) => used.is).join()")
                        .toString())
                .contains("@vaadin/router");
        assertThat(js("return Boolean(customElements.get('unused-badge'))")).isEqualTo(false);
    }
}
