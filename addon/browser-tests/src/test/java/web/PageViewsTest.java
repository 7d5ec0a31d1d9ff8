package web;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PageViewsTest extends BrowserTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(WebApplication.class);
    }

    @BeforeEach
    void forget() {
        WebApplication.PAGE_VIEWS.clear();
    }

    @Test
    void aLoadAReloadAndBackAreToldApart() {
        browser.open("/posts/1");
        click("#german");
        click("#stock");
        browser.back();
        browser.reload();
        assertThat(WebApplication.PAGE_VIEWS)
                .containsExactly(
                        "POP /articles/1 Article 1 in en null",
                        "PUSH /stock  /articles/1",
                        "POP /articles/1 Article 1 in de /stock",
                        "RELOAD /articles/1 Article 1 in de null");
    }

    @Test
    void aLinkCanOpenInANewTabAndLeaveThisOneAsItIs() {
        browser.open("/de/stock");
        String first = driver.getWindowHandle();
        click("#new-tab");
        await(() -> WebApplication.PAGE_VIEWS.size() == 2);
        assertThat(WebApplication.PAGE_VIEWS).endsWith("POP /articles/3 Article 3 in de null");
        assertThat(browser.url()).isEqualTo("/de/stock");

        List<String> others = driver.getWindowHandles().stream()
                .filter(tab -> !tab.equals(first))
                .toList();
        assertThat(others).hasSize(1);
        assertThat(driver.switchTo().window(others.get(0)).getCurrentUrl()).endsWith("/de/artikel/3");
        assertThat(js("return window.opener")).isNull();
        driver.close();
        driver.switchTo().window(first);
    }
}
