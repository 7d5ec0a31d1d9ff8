package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The assistant, the help and the desk. */
@Tag("every-browser")
class InnerRoutersTest extends ShopTest {

    private List<String> tabs() {
        return ((List<?>)
                        js(
                                "return [...document.querySelectorAll('#workspace [role=tab]')].map((tab) => tab.querySelector('a').textContent + (tab.selected ? '*' : ''))"))
                .stream().map(String::valueOf).toList();
    }

    private void press(CharSequence key) {
        new Actions(driver).sendKeys(key).perform();
        browser.waitUntilIdle();
    }

    @Test
    void theAssistantLeavesTheAddressAndTheHistoryAlone() throws IOException {
        browser.open("/assistant?currency=usd");
        int entries = browser.historyLength();
        type("#answer", "Kitchen");
        click("#step-next");
        assertPage("/assistant?currency=usd", "step-2");
        click("#step-back");
        assertThat(value("#answer")).isEqualTo("Kitchen");
        assertThat(find("#step-back").getDomAttribute("disabled")).isNotNull();
        assertThat(browser.historyLength()).isEqualTo(entries);
        assertAccessible();
        screenshot("assistant");
        for (int step = 1; step < 4; step++) {
            click("#step-next");
        }
        assertThat(text("#answers")).contains("Kitchen");
        click("#to-catalog");
        assertPage("/products?currency=usd", "catalog");
    }

    @Test
    void theHelpSurvivesBackReloadAndAHandEditedHash() throws IOException {
        browser.open("/");
        click("vaadin-side-nav-item[path=help]");
        assertThat(browser.url()).isEqualTo("/help#/topics/1");
        assertThat(find("#topic-next").getDomProperty("href")).isEqualTo(baseUrl() + "/help#/topics/2");
        click("#topic-next");
        browser.reload();
        assertThat(text("#topic")).isEqualTo("2");
        screenshot("help");
        js("location.hash = '/topics/9'");
        await(() -> text("#topic").equals("9"));
        browser.waitUntilIdle();
        browser.back();
        browser.back();
        assertThat(browser.url()).isEqualTo("/help#/topics/1");
        assertThat(text("#topic")).isEqualTo("1");
        browser.back();
        assertPage("/", "home");
    }

    @Test
    void eachTabOfTheDeskKeepsItsDraftAndItsSearch() throws IOException {
        browser.open("/desk/1?pane=history");
        type("#draft", "Dear customer");
        click("#open-next");
        assertPage("/desk/2", "desk");
        assertThat(value("#draft")).isEmpty();
        assertAccessible();
        screenshot("desk");
        click("[data-tab='/desk/1'] a");
        assertThat(browser.url()).isEqualTo("/desk/1?pane=history");
        assertThat(value("#draft")).isEqualTo("Dear customer");
        click("#open-next");
        assertThat(tabs()).containsExactly("Ticket 1", "Ticket 2*");

        click("#nav-products");
        click("#stay");
        await(() -> !exists("#stay"));
        click("[data-close-tab='/desk/1']");
        click("#leave");
        assertPage("/desk/2", "desk");
        assertThat(tabs()).containsExactly("Ticket 2*");
    }

    @Test
    void theTabsSurviveAReloadAndAreUsableByKeyboard() {
        browser.open("/desk/1?pane=a");
        click("#open-next");
        click("#open-next");
        browser.reload();
        assertThat(tabs()).containsExactly("Ticket 1", "Ticket 2", "Ticket 3*");

        js("arguments[0].focus()", find("[data-tab='/desk/3']"));
        press(Keys.ARROW_LEFT);
        press(Keys.ARROW_LEFT);
        press(Keys.ENTER);
        assertThat(browser.url()).isEqualTo("/desk/1?pane=a");
        press(Keys.DELETE);
        assertThat(tabs()).containsExactly("Ticket 2", "Ticket 3*");
        assertThat(js("return document.activeElement.dataset.tab")).isEqualTo("/desk/3");
        click("[data-close-tab=selected]");
        click("[data-close-tab=selected]");
        assertThat(browser.url()).isEqualTo("/desk");
        assertThat(tabs()).isEmpty();
    }

    @Test
    void theTabsAreDroppedWhenTheUserChanges() {
        browser.open("/desk/1");
        click("#open-next");
        browser.open("/login");
        logIn("clerk");
        browser.open("/desk/7");
        assertThat(tabs()).containsExactly("Ticket 7*");
    }
}
