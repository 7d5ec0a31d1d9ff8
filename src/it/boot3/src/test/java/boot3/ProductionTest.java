package boot3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import browser.Apps;
import browser.BrowserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class ProductionTest extends BrowserTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(App.class) + "/ui";
    }

    @Test
    void searchLinksAndHistoryWorkUnderAContextPathAndAServletMapping() {
        browser.open("/");
        click("#next");
        assertThat(driver.getCurrentUrl()).endsWith("/shop/ui/?page=2");
        assertThat(find("#product").getDomProperty("href")).endsWith("/shop/ui/products/42");

        click("#product");
        assertThat(driver.getCurrentUrl()).endsWith("/shop/ui/products/42");
        assertThat(text("#loaded")).isEqualTo("Loaded /products/42");

        browser.reload();
        assertThat(text("#loaded")).isEqualTo("Loaded /products/42");

        browser.back();
        assertThat(text("#page")).isEqualTo("2");
    }

    @Test
    void theStarterBringsAValidatorThatUsesTheMessageSource() {
        browser.open("/?page=0");

        assertThat(text("#page")).isEqualTo("1");
        assertThat(text("#violations")).contains("pages begin at 1");
    }

    @Test
    void aPropertyApplies() {
        browser.open("/?a&b&c&d&page=2");
        assertThat(text("#violations")).isEqualTo("[]");

        browser.open("/?a&b&c&d&e&page=2");
        assertThat(text("#violations")).contains("5");
    }

    @Test
    void theAppsConfigurerHasTheLastWord() {
        browser.open("/?tag=a&tag=b");
        assertThat(text("#violations")).isEqualTo("[]");

        browser.open("/?tag=a&tag=b&tag=c");
        assertThat(text("#violations")).contains("tag");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void thereIsNoInspectorAndNoWarningOfRefusedPaths(CapturedOutput output) {
        browser.open("/labels/jazz");

        assertThat(text("a")).isEqualTo("AC/DC");
        assertThat(exists("#typed-router-inspector")).isFalse();
        assertThat(output.getAll()).doesNotContain("FreeTextCodec");
    }

    @Test
    void theStarterBringsNoSecurity() {
        assertThatThrownBy(() -> Class.forName("org.springframework.security.core.Authentication"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void aGeneratedRouteShowsInsideTheHandwrittenLayoutAndIsInjected() {
        browser.open("/about");

        assertThat(text("vaadin-app-layout #about")).isEqualTo("/products/7");
    }

    @Test
    void theGeneratedBeanDefinitionsAreInUseExactlyInAotMode() {
        assertThat(Apps.context(App.class).containsBean(AboutView.class.getName()))
                .isEqualTo(Boolean.getBoolean("spring.aot.enabled"));
    }
}
