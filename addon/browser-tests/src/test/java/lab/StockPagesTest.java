package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import lab.LabRoutes.Note;
import lab.LabRoutes.Photo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;

/** On a stock page with no handle the history is Flow's. These are the ways from there to the router's pages, and back. */
@Tag("every-browser")
class StockPagesTest extends LabTest {

    private void openTallPlainPage() {
        browser.open("/plain");
        server(ui -> ((LabView) ui.getCurrentView()).addSpace());
    }

    private void assertFlowHasTheHistory() {
        assertThat(
                        js(
                                "return [history.state?.typedRouter, history.scrollRestoration, history.pushState === History.prototype.pushState]"))
                .isEqualTo(Arrays.asList(null, "auto", true));
    }

    @Test
    void flowsLinkToATypedRouteKeepsItsQueryAndFragmentAndBackGivesTheHistoryBack() {
        browser.open("/plain");
        int entries = browser.historyLength();
        events();
        follow("list?z=1&page=2#notes");
        assertThat(text("#url")).isEqualTo("/list?z=1&page=2#notes");
        assertThat(browser.url()).isEqualTo("/list?z=1&page=2#notes");
        assertThat(events()).containsOnlyOnce("enter list");
        click("#next");
        assertThat(browser.historyLength()).isEqualTo(entries + 2);

        js("history.go(-2)");
        await(() -> views().equals(List.of("plain")));
        browser.waitUntilIdle();
        assertFlowHasTheHistory();
        browser.forward();
        assertThat(text("#url")).isEqualTo("/list?z=1&page=2#notes");
    }

    @Test
    void aModalOpensOverAStockPageByEitherKindOfLinkAndClosesBack() {
        browser.open("/plain");
        show("own", () -> new Link("Photo", new Photo(1)));
        int entries = browser.historyLength();
        for (Runnable open : List.<Runnable>of(() -> follow("photos/1"), () -> click("#own"))) {
            open.run();
            assertThat(views()).containsExactly("plain", "photo");
            click("#close");
            await(() -> !exists("[data-view=photo]"));
            browser.waitForUrl("/plain");
            assertThat(browser.historyLength()).isEqualTo(entries + 1);
            assertFlowHasTheHistory();
        }
        assertThat(events()).containsOnlyOnce("new plain");
    }

    @Test
    void anOwnLinkBetweenStockPagesScrollsAndMovesFocus() {
        openTallPlainPage();
        show("own", () -> new Link("Again", "/plain?a=1"));
        int entries = browser.historyLength();
        click("#own");
        assertThat(browser.url()).isEqualTo("/plain?a=1");
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
        assertThat(number("scrollY")).isZero();
        assertFlowHasTheHistory();

        browser.back();
        await(() -> number("scrollY") > 1000);
        follow("plain?a=2");
        assertThat(browser.url()).isEqualTo("/plain?a=2");
    }

    @Test
    void backFromAStockPageToAnEntryWithStateHasThatState() {
        browser.open("/list");
        withNavigator(nav -> nav.navigate("/state", NavigateOptions.push().withState(new Note("kept"))));
        server(ui -> ui.navigate("plain"));
        assertFlowHasTheHistory();
        follow("plain?a=1");
        js("history.go(-2)");
        assertThat(text("#state")).contains("kept");
    }

    @Test
    void aSearchWriteAfterFlowsNavigationBetweenPagesWithHandlesIsUndoneWithNoLifecycle() {
        browser.open("/list");
        server(ui -> ui.navigate("state"));
        click("#next");
        events();
        browser.back();
        assertThat(browser.url()).isEqualTo("/state");
        assertThat(events()).isEmpty();
    }

    @Test
    void flowsWriteAndThenANavigationToATypedRouteHappenInThatOrder() {
        for (String start : List.of("/plain", "/state")) {
            browser.open(start);
            server(ui -> {
                ui.getPage().getHistory().replaceState(null, "plain?replaced=1");
                ui.navigate("list");
            });
            browser.waitForUrl("/list");
            browser.back();
            assertThat(browser.url()).isEqualTo("/plain?replaced=1");
        }
    }

    @Test
    void aLinkToAFragmentFiresHashChangeOnATypedPageToo() {
        browser.open("/list");
        js("onhashchange = (event) => (window.heard = event.newURL)");
        follow("#notes");
        assertThat(js("return window.heard")).isEqualTo(baseUrl() + "/list#notes");
    }

    @Test
    void theScriptIsServedWithNoSession() throws IOException, InterruptedException {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(baseUrl() + "/VAADIN/typed-router.js"))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(response.body()).contains("TypedRouter");
        assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
    }
}
