package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.time.Duration;
import lab.LabRoutes.Filter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** A write waits, for its debounce, the rate limit or the network, and something else happens first. */
class OvertakenWritesTest extends LabTest {

    private static final NavigateOptions PATIENT = NavigateOptions.replace().withDebounce(Duration.ofMinutes(1));

    private static SearchState<Filter> filter(UI ui) {
        return SearchState.of(ui.getCurrentView(), Filter.class);
    }

    private void typeAndWait(NavigateOptions options) {
        browser.open("/");
        follow("list");
        startOnServer(ui -> filter(ui).param(Filter::text).set("typed", options));
        await(() -> value("#q").equals("typed"));
        assertThat(browser.url()).isEqualTo("/list");
    }

    private void assertTyped() {
        browser.waitForUrl("/list?q=typed");
        assertThat(value("#q")).isEqualTo("typed");
    }

    /** Nothing is written for a moment after this, so call it in the same script as what is to wait. */
    private static final String USE_UP_THE_RATE = "for (let i = 0; i < 160; i++) history.replaceState({i}, '');";

    @Test
    void aPushFromAnotherFieldLeavesItInTheEarlierEntry() {
        typeAndWait(PATIENT);
        click("#next");
        assertThat(browser.url()).isEqualTo("/list?q=typed&page=2");
        browser.back();
        assertTyped();
    }

    @Test
    void aDebouncedPushKeepsItsOwnEntry() {
        typeAndWait(NavigateOptions.push().withDebounce(Duration.ofMinutes(1)));
        click("#next");
        browser.back();
        assertTyped();
        browser.back();
        assertThat(browser.url()).isEqualTo("/list");
    }

    @Test
    void backAndForwardBringItBack() {
        typeAndWait(PATIENT);
        browser.back();
        browser.forward();
        assertTyped();
    }

    @Test
    void aReloadHasIt() {
        typeAndWait(PATIENT);
        browser.reload();
        assertTyped();
        type("#q", "");
        browser.reload();
        assertThat(browser.url()).isEqualTo("/list");
    }

    @Test
    void itIsThereAfterAVisitToAnotherDocument() {
        typeAndWait(PATIENT);
        js("addEventListener('unload', () => {})");
        browser.open("/plain");
        browser.back();
        assertTyped();
    }

    @Test
    void oneThatIsStillOnItsWayReachesItsEntry() {
        browser.open("/");
        follow("list");
        latency(Duration.ofMillis(300));
        js("""
                const field = document.getElementById('q');
                field.value = 'typed';
                field.dispatchEvent(new Event('input'));
                setTimeout(() => history.back(), 50);
                """);
        await(() -> views().contains("home"));
        browser.waitUntilIdle();
        browser.forward();
        assertTyped();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "replaceState(null, '', '?tracker=1')",
                "pushState(null, '', '?tracker=1')",
                "replaceState(7, '')"
            })
    void anotherScriptsWriteDoesNotUndoALinkThatIsOnItsWay(String write) {
        browser.open("/");
        latency(Duration.ofMillis(300));
        js("document.getElementById('to-list').click(); setTimeout(() => history." + write + ", 50)");
        await(() -> views().contains("list"));
        browser.waitUntilIdle();
        assertThat(browser.url()).isEqualTo("/list");
        assertThat(text("#url")).isEqualTo("/list");
    }

    @Test
    void pastTheRateLimitAnotherScriptsPushReachesTheServerWithItsState() {
        browser.open("/list");
        js(USE_UP_THE_RATE + "history.pushState({mine: 1}, '', 'list?page=3')");
        browser.waitForUrl("/list?page=3");
        assertThat(text("#page")).isEqualTo("3");
        assertThat(js("return history.state.mine")).isEqualTo(1L);
    }

    @Test
    void pastTheRateLimitAModalCloses() {
        browser.open("/list");
        js(USE_UP_THE_RATE + """
                document.getElementById('to-photo').click();
                const timer = setInterval(() => {
                  const close = document.getElementById('close');
                  if (close) {
                    clearInterval(timer);
                    close.click();
                    window.closeClicked = true;
                  }
                }, 1);
                """);
        await(() -> js("return window.closeClicked") != null && !views().contains("photo"));
        browser.waitForUrl("/list");
    }

    @Test
    void pastTheRateLimitGoingBackFromCodeCountsTheEntryThatWaits() {
        browser.open("/");
        follow("list");
        Remote.action = ui -> {
            filter(ui).param(Filter::page).set(2);
            Navigator.of(ui.getCurrentView()).navigate(-1);
        };
        js(USE_UP_THE_RATE + "document.body.dispatchEvent(new Event('lab-run'))");
        await(() -> number("navigation.entries().filter(({url}) => url.endsWith('page=2')).length") == 1
                && browser.url().equals("/list"));
        browser.waitUntilIdle();
        assertThat(text("#page")).isEqualTo("1");
    }
}
