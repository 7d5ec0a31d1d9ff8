package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;

class LoadersTest extends ShopTest {

    @Test
    void allThreeLoadersStartBeforeAnyHasEnded() {
        browser.open("/slow/1/a/b");
        spy.forget();
        spy.hold("/slow/:n", "/slow/:n/a", "/slow/:n/a/b");

        find("#slow-next").click();
        await(() -> spy.started.size() == 3);
        assertThat(spy.ended).isEmpty();
        spy.release();

        browser.waitForUrl("/slow/2/a/b");
        assertThat(text("[data-view=slow-b]")).contains("number 2 ");
    }

    @Test
    void aClickAfterAHoverUsesWhatWasPreloaded() {
        browser.open("/slow/1/a/b");
        spy.forget();

        new Actions(driver).moveToElement(find("#slow-preload")).perform();
        await(() -> spy.ended.size() == 3);
        assertThat(browser.url()).isEqualTo("/slow/1/a/b");

        // The pointer stays on the link, which then preloads the next page, so the loaders are held back.
        spy.hold("/slow/:n", "/slow/:n/a", "/slow/:n/a/b");
        find("#slow-preload").click();
        await(() -> text("[data-view=slow-b]").contains("number 101 "));
        assertThat(spy.ended).hasSize(3);
    }

    @Test
    void withoutPushThePageAsksForADeferredResult() {
        openPendingReport();
        int requests = browser.requestCount();

        finishReport();

        assertThat(browser.requestCount()).isGreaterThan(requests);
    }

    @Test
    void withPushADeferredResultArrivesUnasked() {
        spy.push = true;
        openPendingReport();
        // The script's questions no longer reach the server, so only push can bring the result.
        js("addEventListener('typed-router', (event) => event.stopImmediatePropagation(), true)");

        finishReport();
    }

    @Test
    void aNewerNavigationCancelsADeferredLoader() {
        openPendingReport();

        click("#menu-sales");

        await(() -> spy.ended.contains("StockLoader"));
        assertPage("/reports/sales", "sales");
    }

    @Test
    void aFreshResultIsUsedAgainUntilItIsRevalidated() {
        browser.open("/reports/stock");
        click("#menu-sales");
        browser.back();
        assertPage("/reports/stock", "stock");
        assertThat(spy.started).containsExactly("StockLoader");

        click("#refresh");
        assertThat(spy.started).containsExactly("StockLoader", "StockLoader");
    }

    private void openPendingReport() {
        browser.open("/");
        spy.hold("/reports/stock");
        find("#menu-stock").click();
        await(() -> views().contains("pending"));
        assertThat(exists(".progress.busy")).isTrue();
    }

    private void finishReport() {
        spy.release();
        await(() -> views().contains("stock"));
        browser.waitUntilIdle();
        assertPage("/reports/stock", "stock");
        assertThat(text("[data-view=stock]")).contains("Lamp");
        assertThat(exists(".progress.busy")).isFalse();
    }
}
