package guarded;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

class LoginTest extends BrowserTest {

    private static final String TARGET = "/admin/users?page=2#row%207";

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(GuardedApplication.class);
    }

    private void submit(String password) {
        browser.waitUntilIdle();
        js("window.beforeLogin = true");
        find("input[name=username]").sendKeys("admin");
        find("input[name=password]").sendKeys(password, Keys.ENTER);
        await(() -> js("return window.beforeLogin") == null);
        browser.waitUntilIdle();
    }

    @ParameterizedTest
    @CsvSource({"true, false", "true, true", "false, false", "false, true"})
    void theFragmentIsKept(boolean byLink, boolean mistyped) {
        browser.open(byLink ? "/open" : TARGET);
        if (byLink) {
            click("a");
        }
        if (mistyped) {
            submit("wrong");
        }
        submit("admin");
        assertThat(browser.url()).isEqualTo(TARGET);
    }
}
