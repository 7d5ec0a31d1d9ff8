package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator.Task;

@Tag("one-stack")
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

        CLOCK.stop();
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
    void withPushThePageIsToldWhenADeferredResultIsThere() {
        spy.push = true;
        openPendingReport();
        js("""
                const { apply } = Vaadin.TypedRouter;
                window.told = 0;
                Vaadin.TypedRouter.apply = (command, content) => {
                  told += new URLSearchParams(command).get('wake') === '0';
                  apply(command, content);
                }""");
        // Or a request that the page makes for a deadline could fetch the result first.
        holdRequests();
        spy.release();
        // Only a push tells the page to ask at once. Without push it is told to ask after a while.
        await(() -> (Boolean) js("return told > 0"));
        releaseRequests();
        finishReport();
    }

    @Test
    void aNewerNavigationCancelsADeferredLoader() {
        openPendingReport();

        click("#menu-sales");

        assertThat(spy.tasks).singleElement().matches(Task::isCancelled);
        assertThat(spy.ended).as("its thread is not interrupted").isEmpty();
        spy.release();
        await(() -> spy.ended.contains("StockLoader"));
        assertPage("/reports/sales", "sales");
    }

    @Test
    void aFreshResultIsUsedAgainUntilItIsRevalidated() {
        browser.open("/reports/stock");
        CLOCK.stop();
        click("#menu-sales");
        browser.back();
        assertPage("/reports/stock", "stock");
        assertThat(spy.started).containsExactly("StockLoader");
        CLOCK.start();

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
