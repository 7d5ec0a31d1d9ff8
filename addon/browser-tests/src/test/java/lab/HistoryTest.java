package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import lab.LabRoutes.Filter;
import lab.LabRoutes.Home;
import lab.LabRoutes.Item;
import lab.LabRoutes.Note;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;

@Tag("every-browser")
class HistoryTest extends LabTest {

    private static SearchParam<Integer> page(UI ui) {
        return SearchState.of(ui.getCurrentView(), Filter.class).param(Filter::page);
    }

    @Test
    void aWriteTakesOneRequestAndOneEntryAndBackForwardAndReloadRestoreIt() {
        browser.open("/list?utm_source=x#notes");
        int requests = browser.requestCount();
        int entries = browser.historyLength();
        events();
        server(ui -> IntStream.range(0, 3).forEach(i -> page(ui).update(page -> page + 1)));
        assertThat(browser.url()).isEqualTo("/list?utm_source=x&page=4#notes");
        assertThat(browser.requestCount()).isEqualTo(requests + 1);
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
        browser.back();
        assertThat(text("#page") + text("#action")).isEqualTo("1POP");
        browser.forward();
        assertThat(text("#page")).isEqualTo("4");
        assertThat(events()).isEmpty();
        browser.reload();
        assertThat(text("#url")).isEqualTo("/list?utm_source=x&page=4#notes");
    }

    @Test
    void aFirstLoadTakesNoMoreRequestsThanAStockPageEvenWithAFragmentAndState() {
        browser.open("/plain");
        int stock = browser.requestCount();
        withNavigator(nav -> nav.navigate("/list#notes", NavigateOptions.push().withState(new Note("</script>&"))));
        follow("items/x");
        browser.back();
        assertThat(text("#state")).contains("</script>&");
        browser.reload();
        assertThat(text("#state")).contains("</script>&");
        assertThat(text("#url")).isEqualTo("/list#notes");
        assertThat(browser.requestCount()).isEqualTo(stock);
    }

    @Test
    void stateThatHasBeenTamperedWithIsIgnored() {
        browser.open("/list");
        js(
                "History.prototype.replaceState.call(history, {...history.state, typedRouter: {entry: arguments[0]}}, '')",
                "v=1&state=java.lang.Runtime%3Fa%3Db&routed=%2F%2Fhost&background=%2F..");
        browser.reload();
        assertThat(text("#state") + text("#url")).isEqualTo("Optional.empty/list");
    }

    @Test
    void aFragmentByLinkByCodeOrTypedInIsNoNavigation() {
        browser.open("/list?q=1");
        events();
        follow("#notes");
        assertThat(text("#url")).isEqualTo("/list?q=1#notes");
        assertThat(number("document.getElementById('notes').getBoundingClientRect().top"))
                .isZero();
        js("location.hash = 'typed'");
        await(() -> text("#url").equals("/list?q=1#typed"));
        withNavigator(nav -> nav.setFragment(""));
        assertThat(browser.url()).isEqualTo("/list?q=1");
        browser.back();
        assertThat(text("#url")).isEqualTo("/list?q=1#typed");
        assertThat(events()).isEmpty();
    }

    @Test
    void aLinkWithANewQueryAndAFragmentDoesNotReloadThePage() {
        browser.open("/list");
        js("window.marker = 1");
        follow("list?page=2#notes");
        assertThat(text("#url")).isEqualTo("/list?page=2#notes");
        assertThat(js("return window.marker")).isNotNull();
    }

    @Test
    void aStrayPercentSignInALinkIsText() {
        browser.open("/");
        follow("list?q=100%");
        assertThat(value("#q")).isEqualTo("100%");
        follow("items/x");
        assertThat(views()).containsExactly("shell", "item");
    }

    @Test
    void pathValuesAndStaticTextSurviveLinksBackAndReload() {
        browser.open("/café/日本/🚢");
        assertThat(views()).containsExactly("shell", "home");
        for (String name : List.of("#room", "a?b", "a+b", "a&b=c", "åäö 🚢", "fix%2Fx", "100%")) {
            withNavigator(nav -> nav.navigate(new Item(name)));
            browser.reload();
            assertThat(text("#name")).isEqualTo(name);
            follow("café/日本/🚢");
            assertThat(views()).containsExactly("shell", "home");
            browser.back();
            assertThat(text("#name")).isEqualTo(name);
        }
    }

    @Test
    void aRedirectOnLoadOrByLinkLeavesNoEntry() {
        browser.open("/plain");
        int entries = browser.historyLength();
        browser.open("/moved/?x=1#notes");
        assertThat(browser.url()).isEqualTo("/list?x=1#notes");
        follow("moved");
        assertThat(browser.url()).isEqualTo("/list");
        assertThat(browser.historyLength()).isEqualTo(entries + 2);
    }

    @Test
    void anUnknownPathShowsTheNotFoundViewOnLoadAndByEachWayOfNavigating() {
        allowNotFound("/nope");
        browser.open("/nope");
        assertThat(views()).containsExactly("shell", "missing");
        assertThat(events()).containsOnlyOnce("new missing");
        withNavigator(nav -> nav.navigate(new Home()));
        assertThat(browser.url()).isEqualTo("/");
        server(ui -> ui.navigate("also/not"));
        await(() -> views().contains("missing"));
        browser.waitForUrl("/also/not");
    }

    @Test
    void anErrorViewGetsTheExceptionThatSpringHasWrapped() {
        browser.open("/broken");
        assertThat(text("#cause")).isEqualTo("java.lang.ArithmeticException: broken on purpose");
    }

    @Test
    void flowsOwnNavigationAndHistoryWritesGoOnWorking() {
        browser.open("/plain");
        int entries = browser.historyLength();
        click("#to-state");
        server(ui -> ui.navigate("list", QueryParameters.of("page", "2")));
        js("history.pushState({mine: 1}, '', 'list?page=3')");
        await(() -> text("#page").equals("3"));
        click("#next");
        assertThat(browser.url()).isEqualTo("/list?page=4");
        browser.back();
        assertThat(js("return history.state.mine")).isEqualTo(1L);
        server(ui -> ui.getPage().getHistory().replaceState(null, "list?page=9"));
        await(() -> text("#page").equals("9"));
        withNavigator(nav -> nav.navigate(-2));
        await(() -> views().equals(List.of("state")));
        assertThat(browser.historyLength()).isEqualTo(entries + 4);
    }

    @Test
    void aDebouncedWriteChangesTheStateAtOnceAndTheAddressLaterWithTheLastValue() {
        browser.open("/list");
        int entries = browser.historyLength();
        NavigateOptions patient = NavigateOptions.push().withDebounce(Duration.ofMinutes(1));
        startOnServer(ui -> page(ui).set(2, patient));
        await(() -> text("#page").equals("2"));
        assertThat(browser.url()).isEqualTo("/list");
        server(ui -> page(ui).set(3, NavigateOptions.replace().withDebounce(Duration.ofMillis(50))));
        assertThat(browser.url()).isEqualTo("/list?page=3");
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
    }

    @Test
    void aWriteThatWaitsStaysInItsOwnEntryWhenALinkIsFollowed() {
        browser.open("/list");
        startOnServer(ui -> page(ui).set(2, NavigateOptions.replace().withDebounce(Duration.ofMinutes(1))));
        await(() -> text("#page").equals("2"));
        follow("kept");
        assertThat(browser.url()).isEqualTo("/kept");
        browser.back();
        assertThat(browser.url()).isEqualTo("/list?page=2");
    }

    @Test
    void moreWritesThanTheBrowserAllowsEndWithTheLastValue() {
        browser.open("/list");
        // Chromium drops every write past 200 in ten seconds. No server can send them that fast, so the script is fed.
        js("for (let i = 1; i <= 500; i++) Vaadin.TypedRouter.apply(`seq=0&write=REPLACE&url=/list?page=${i}`, null)");
        browser.waitForUrl("/list?page=500");
    }

    @Test
    void backWhileAWriteIsOnItsWayWinsAndKeepsTheHistory() {
        browser.open("/");
        follow("list");
        int entries = browser.historyLength();
        holdRequests();
        js("document.getElementById('next').click()");
        awaitHeldRequest();
        js("history.back()");
        await(() -> browser.url().equals("/"));
        releaseRequests();
        await(() -> views().contains("home"));
        browser.waitUntilIdle();
        assertThat(browser.url()).isEqualTo("/");
        assertThat(browser.historyLength()).isEqualTo(entries);
    }

    @Test
    void aPreservedViewKeepsItsInstanceAndGoesOnWriting() {
        browser.open("/preserved?page=2");
        events();
        browser.reload();
        click("#next");
        assertThat(browser.url()).isEqualTo("/preserved?page=3");
        assertThat(events()).doesNotContain("new preserved", "new shell");
        browser.back();
        assertThat(text("#page")).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({"+, +", "%2B, +", "++, ++", "a+b, a+b", "+a, +a", "a&b, a&b", ".+, .+", "%20a, ' a'", "1:b, 1:b", "@, @"
    })
    void anOddFirstSegmentLoadsAndReloads(String segment, String team) {
        browser.open("/" + segment + "/board");
        assertThat(text("#team")).isEqualTo(team);
        browser.reload();
        assertThat(text("#team")).isEqualTo(team);
    }

    /** Flow's other client router takes such a segment for a scheme, and never asks the server. */
    @Test
    @Tag("react")
    void aFirstSegmentThatLooksLikeASchemeLoadsAndReloads() {
        anOddFirstSegmentLoadsAndReloads("a:b", "a:b");
    }
}
