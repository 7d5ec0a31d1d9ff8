package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    @ParameterizedTest(name = "push: {0}")
    @ValueSource(booleans = {false, true})
    void aDeferredLoaderShowsThePendingViewAndThenItsData(boolean push) {
        spy.push = push;
        browser.open("/");
        spy.hold("/reports/stock");

        find("#menu-stock").click();
        await(() -> views().contains("pending"));
        assertThat(exists(".progress.busy")).isTrue();
        int requests = browser.requestCount();
        spy.release();
        browser.waitUntilIdle();

        assertPage("/reports/stock", "stock");
        assertThat(text("[data-view=stock]")).contains("Lamp");
        assertThat(exists(".progress.busy")).isFalse();
        assertThat(browser.requestCount() - requests > 1)
                .as("asked for the result again and again")
                .isEqualTo(!push);
    }

    @Test
    void aNewerNavigationCancelsADeferredLoader() {
        browser.open("/");
        spy.hold("/reports/stock");
        find("#menu-stock").click();
        await(() -> views().contains("pending"));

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
}
