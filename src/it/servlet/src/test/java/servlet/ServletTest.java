package servlet;

import static org.assertj.core.api.Assertions.assertThat;

import browser.BrowserTest;
import org.junit.jupiter.api.Test;

abstract class ServletTest extends BrowserTest {

    @Test
    void searchLinksLoadersAndHistoryWork() {
        browser.open("/products?page=2");
        assertThat(text("button")).isEqualTo("After page 2");
        click("button");
        assertThat(browser.url()).isEqualTo("/products?page=3");

        click("a");
        assertThat(browser.url()).isEqualTo("/products/42");
        assertThat(text("#loaded")).startsWith("42 on typed-router-");

        browser.reload();
        assertThat(text("#loaded")).startsWith("42 on typed-router-");

        browser.back();
        assertThat(text("button")).isEqualTo("After page 3");
        browser.back();
        assertThat(text("button")).isEqualTo("After page 2");
    }

    @Test
    void aStrictSchemaRefusesABadUrlWithoutAnExpressionLanguage() {
        allowConsoleError("status of 400");
        browser.open("/products?page=0");

        assertThat(text("h2")).isEqualTo("This address is not valid");
        assertThat(text("h2 + p")).contains("page", "greater than or equal to 1");
    }

    @Test
    void aGeneratedRouteWorksBesideTheHandwrittenOnes() {
        browser.open("/about");
        click("#about a");

        assertThat(browser.url()).isEqualTo("/products/42");
    }
}
