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

    /** Nothing is written from now until the clock is started. */
    private void useUpTheRate() {
        stopClock();
        js("""
                for (let i = 0; i < 160; i++) history.replaceState({i}, '');
                const { apply } = Vaadin.TypedRouter;
                window.told = [];
                Vaadin.TypedRouter.apply = (command, content) => {
                  told.push(...new URLSearchParams(command).keys());
                  apply(command, content);
                };
                """);
    }

    /** Starts the clock once the server has given a command, which has had to wait for the writes before it. */
    private void startClockAfter(String command) {
        await(() -> (Boolean) js("return told.includes(arguments[0])", command));
        assertThat(browser.url()).isEqualTo("/list");
        startClock();
    }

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
        holdRequests();
        js("""
                const field = document.getElementById('q');
                field.value = 'typed';
                field.dispatchEvent(new Event('input'));
                """);
        awaitHeldRequest();
        js("history.back()");
        await(() -> browser.url().equals("/"));
        releaseRequests();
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
        holdRequests();
        js("document.getElementById('to-list').click()");
        awaitHeldRequest();
        js("history." + write);
        releaseRequests();
        await(() -> views().contains("list"));
        browser.waitUntilIdle();
        assertThat(browser.url()).isEqualTo("/list");
        assertThat(text("#url")).isEqualTo("/list");
    }

    @Test
    void pastTheRateLimitAnotherScriptsPushReachesTheServerWithItsState() {
        browser.open("/list");
        useUpTheRate();
        js("history.pushState({mine: 1}, '', 'list?page=3')");
        await(() -> text("#page").equals("3"));
        assertThat(browser.url()).isEqualTo("/list");
        startClock();
        browser.waitForUrl("/list?page=3");
        assertThat(text("#page")).isEqualTo("3");
        assertThat(js("return history.state.mine")).isEqualTo(1L);
    }

    @Test
    void pastTheRateLimitAModalCloses() {
        browser.open("/list");
        useUpTheRate();
        js("document.getElementById('to-photo').click()");
        js("arguments[0].click()", find("#close"));
        startClockAfter("close");
        await(() -> !views().contains("photo"));
        browser.waitForUrl("/list");
    }

    @Test
    void pastTheRateLimitGoingBackFromCodeCountsTheEntryThatWaits() {
        browser.open("/");
        follow("list");
        useUpTheRate();
        startOnServer(ui -> {
            filter(ui).param(Filter::page).set(2);
            Navigator.of(ui.getCurrentView()).navigate(-1);
        });
        startClockAfter("go");
        await(() -> number("navigation.entries().filter(({url}) => url.endsWith('page=2')).length") == 1
                && browser.url().equals("/list"));
        browser.waitUntilIdle();
        assertThat(text("#page")).isEqualTo("1");
    }
}
