package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class BindingsTest extends LabTest {

    private static final String PAGE = "/parts/fields";

    private void clickText(String tag, String text) {
        driver.findElement(By.xpath("//" + tag + "[normalize-space()='" + text + "']"))
                .click();
        browser.waitUntilIdle();
    }

    /** Waits until the grid shows these names, with a star after the selected one. */
    private void awaitRows(String... names) {
        await(() -> List.of(names).equals(js("""
                return [...arguments[0].shadowRoot.querySelectorAll('#items tr:not([hidden])')]
                  .sort((a, b) => a.index - b.index)
                  .map((row) => row.querySelector('slot').assignedNodes()[0].textContent + (row.ariaSelected === 'true' ? '*' : ''))
                """, find("#grid"))));
    }

    private void assertInvalid(String field, String message) {
        assertThat(find(field).getDomProperty("invalid")).isEqualTo("true");
        assertThat(text(field + " [slot=error-message]")).isEqualTo(message);
    }

    @Test
    void typingFastOnASlowConnectionLosesNothingAndAddsNoEntry() {
        browser.open(PAGE);
        int entries = browser.historyLength();
        latency(Duration.ofMillis(150));
        Actions typing = new Actions(driver).click(find("#text input"));
        "the quick brown fox"
                .chars()
                .forEach(c -> typing.sendKeys(Character.toString(c)).pause(40));
        typing.perform();
        browser.waitForUrl(PAGE + "?text=the+quick+brown+fox");
        browser.waitUntilIdle();
        assertThat(value("#text input")).isEqualTo("the quick brown fox");
        assertThat(browser.historyLength()).isEqualTo(entries);
    }

    @Test
    void theMessageOfAnInvalidEntryStaysAfterBlur() {
        browser.open(PAGE);
        type("#text", "x".repeat(31));
        click("[data-view=fields] h2");
        assertInvalid("#text", "size must be between 0 and 30");
        assertThat(browser.url()).isEqualTo(PAGE);
    }

    @Test
    void theMessageOfABadUrlStaysAfterBlur() {
        browser.open(PAGE + "?text=" + "x".repeat(31));
        click("#text input");
        click("[data-view=fields] h2");
        assertInvalid("#text", "size must be between 0 and 30");
    }

    @Test
    void anUnparsableDateStaysOutOfTheUrlAndClearingItCounts() {
        browser.open(PAGE + "?day=2026-01-05");
        type("#day", "soon");
        click("[data-view=fields] h2");
        assertInvalid("#day", "not a date");
        assertThat(browser.url()).isEqualTo(PAGE + "?day=2026-01-05");

        find("#day input").sendKeys(Keys.chord(COMMAND_KEY, "a"), Keys.DELETE, Keys.ENTER);
        browser.waitForUrl(PAGE);
        assertThat(find("#day").getDomProperty("invalid")).isEqualTo("false");
    }

    @Test
    void aValueThatIsNotAmongASelectsItemsShowsNoChoiceAndStaysInTheUrl() {
        browser.open(PAGE + "?color=red");
        assertThat(text("#color [slot=value]")).isEqualTo("red");
        follow("parts/fields?color=mauve");
        assertThat(text("#color [slot=value]")).isEmpty();
        assertThat(browser.url()).isEqualTo(PAGE + "?color=mauve");
        browser.reload();
        assertThat(browser.url()).isEqualTo(PAGE + "?color=mauve");
        browser.back();
        assertThat(text("#color [slot=value]")).isEqualTo("red");
    }

    @Test
    void aTabSheetSurvivesReloadAndBack() {
        browser.open(PAGE);
        click("#pane-two");
        assertThat(browser.url()).isEqualTo(PAGE + "?pane=two");
        browser.reload();
        assertThat(text("#sheet > span:not([hidden])")).isEqualTo("second");
        browser.back();
        assertThat(text("#sheet > span:not([hidden])")).isEqualTo("first");
    }

    @Test
    void aGridsOrderAndSelectionSurviveReloadAndBack() {
        browser.open(PAGE);
        awaitRows("bb", "a", "ccc");
        clickText("vaadin-grid-sorter", "Name");
        clickText("vaadin-grid-sorter", "Name");
        clickText("vaadin-grid-cell-content", "bb");
        assertThat(browser.url()).isEqualTo(PAGE + "?sort=-name&selected=bb");

        browser.reload();
        awaitRows("ccc", "bb*", "a");
        browser.back();
        awaitRows("ccc", "bb", "a");
        browser.back();
        awaitRows("a", "bb", "ccc");
        browser.back();
        awaitRows("bb", "a", "ccc");
        assertThat(browser.url()).isEqualTo(PAGE);
        browser.forward();
        awaitRows("a", "bb", "ccc");
    }

    @Test
    void anOrderOfManyColumnsKeepsItsPriorityOnLoad() {
        browser.open(PAGE + "?sort=-size&sort=name");
        awaitRows("ccc", "bb", "a");
        assertThat(browser.url()).isEqualTo(PAGE + "?sort=-size&sort=name");
        follow("parts/fields?sort=name&sort=-size");
        awaitRows("a", "bb", "ccc");
        assertThat(browser.url()).isEqualTo(PAGE + "?sort=name&sort=-size");
    }
}
