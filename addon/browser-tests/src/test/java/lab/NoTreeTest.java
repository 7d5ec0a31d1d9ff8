package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import lab.LabRoutes.Filter;
import lab.LabRoutes.Note;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** An application with stock views only, where the router sleeps until a handle is made. */
class NoTreeTest extends LabTest {

    @Override
    protected String[] arguments() {
        return new String[] {"--lab.trees=false"};
    }

    @Test
    void withNoHandleFlowKeepsItsHistoryToItself() {
        browser.open("/plain");
        follow("plain?a=1");
        browser.waitForUrl("/plain?a=1");
        browser.back();
        await(() -> Collections.frequency(Remote.EVENTS, "after plain") == 3);
        assertThat(js("return history.state?.typedRouter")).isNull();
        assertThat(js("return history.pushState === History.prototype.pushState && history.scrollRestoration"))
                .isEqualTo("auto");
    }

    @Test
    void aHandleOnTheFirstPageReadsTheUrlAsItIsWithNoExtraRequest() {
        browser.open("/plain");
        int stock = browser.requestCount();
        browser.open("/state?z=1&page=2&e=#top");
        assertThat(text("#url")).isEqualTo("/state?z=1&page=2&e=#top");
        assertThat(browser.requestCount()).isEqualTo(stock);
        withNavigator(nav -> nav.setSearchParams(
                p -> p.with("page", "3"), NavigateOptions.push().withState(new Note("kept"))));
        browser.reload();
        assertThat(text("#state")).contains("kept");
        events();
        browser.back();
        assertThat(text("#page")).isEqualTo("2");
        assertThat(events()).isEmpty();
    }

    @Test
    void theRouterTakesOverInTheMiddleOfALinkAndBackStillWorks() {
        browser.open("/plain");
        int entries = browser.historyLength();
        follow("state?page=2#top");
        await(() -> exists("#url") && text("#url").equals("/state?page=2#top"));
        click("#next");
        assertThat(browser.url()).isEqualTo("/state?page=3#top");
        assertThat(browser.historyLength()).isEqualTo(entries + 2);
        browser.back();
        assertThat(text("#page")).isEqualTo("2");
        browser.back();
        assertThat(views()).containsExactly("plain");
        browser.forward();
        assertThat(text("#page")).isEqualTo("2");
    }

    @Test
    void aWriteWhileTheViewIsBuiltMakesNoSecondEntryHoweverTheUserArrives() {
        List<Runnable> ways =
                List.of(() -> browser.open("/eager"), () -> follow("eager"), () -> server(ui -> ui.navigate("eager")));
        for (Runnable way : ways) {
            browser.open("/plain");
            int entries = browser.historyLength();
            way.run();
            browser.waitForUrl("/eager?page=5");
            assertThat(browser.historyLength()).isEqualTo(entries + 1);
        }
    }

    @Test
    void aFirstHandleLongAfterTheLoadKeepsTheFragmentAndMakesAnEntry() {
        browser.open("/plain?a=1#top");
        server(ui -> SearchState.of(ui.getCurrentView(), Filter.class)
                .param(Filter::page)
                .set(2));
        browser.waitForUrl("/plain?a=1&page=2#top");
        browser.back();
        assertThat(browser.url()).isEqualTo("/plain?a=1#top");
    }

    @Test
    void aPreservedStockViewSurvivesTwoReloads() {
        browser.open("/state-preserved");
        events();
        for (int page = 2; page <= 3; page++) {
            browser.reload();
            click("#next");
            assertThat(browser.url()).isEqualTo("/state-preserved?page=" + page);
        }
        assertThat(events()).doesNotContain("new state-preserved");
    }
}
