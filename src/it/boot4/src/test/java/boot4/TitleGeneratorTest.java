package boot4;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import browser.Http;
import com.vaadin.flow.router.PageTitleGenerator;
import org.junit.jupiter.api.Test;

/** A {@link PageTitleGenerator} is asked wherever a view's title shows. */
class TitleGeneratorTest extends BrowserTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(SignalsApp.class);
    }

    @Test
    void inTheFirstHtmlTheBrowsersTabAndAHeader() {
        assertThat(Http.get(baseUrl() + "/titled").body()).contains("<title>Products</title>");
        browser.open("/titled");
        assertThat(driver.getTitle()).isEqualTo("Products");
        assertThat(text("h1")).isEqualTo("Products");
    }

    @Test
    void inAWorkspacesTab() {
        browser.open("/tabs/products");
        assertThat(text("vaadin-tab")).contains("Products");
    }

    @Test
    void inANestedRouter() {
        browser.open("/panel");
        assertThat(text("h2")).isEqualTo("Products");
    }
}
