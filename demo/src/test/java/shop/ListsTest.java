package shop;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Http;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.data.Criteria;
import org.vaadin.addons.typedrouter.demo.data.Item;

/** The lists that remember: the customers and the inventory. */
class ListsTest extends ShopTest {

    private static final String TABLE = "document.querySelector('#grid').$.table";

    private static By cell(String text) {
        return By.xpath("//vaadin-grid-cell-content[.='" + text + "']");
    }

    private void openAs(String user, String url) {
        browser.open("/login");
        type("[name=username]", user);
        type("[name=password]", user);
        find("vaadin-login-form vaadin-button[slot=submit]").click();
        find("#logout");
        browser.open(url);
    }

    private void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        browser.waitUntilIdle();
    }

    private void awaitFocus(String css) {
        await(() -> exists(css + ":focus-within"));
    }

    private long size() {
        return (Long) js("return document.querySelector('#grid').size");
    }

    private long scrolled() {
        return (Long) js("return Math.round(" + TABLE + ".scrollTop)");
    }

    private void awaitHeaders(String headers) {
        await(
                () -> headers.equals(
                        js(
                                "return [...document.querySelectorAll('vaadin-grid-sorter')].map((each) => [each.getBoundingClientRect(), each.textContent]).filter(([box]) => box.width).sort(([a], [b]) => a.x - b.x).map(([, text]) => text).join()")));
    }

    private void awaitMarkedRowInView() {
        await(() -> Boolean.TRUE.equals(js("const row = " + TABLE
                + ".querySelector('tr[aria-selected=true]:not([hidden])')?.getBoundingClientRect(); const all = "
                + TABLE + ".getBoundingClientRect(); return row?.top > all.top && row.bottom <= all.bottom")));
    }

    @Test
    void aLinkReturnsToTheLastSearchAndItsScrollPositionAndATypedUrlDoesNot() {
        browser.open("/customers");
        type("#search", "a");
        browser.waitForUrl("/customers?q=a");
        await(() -> size() < 1000);
        js(TABLE + ".scrollTop = 3000");
        click("#nav-dashboard");
        assertThat(find("#nav-customers").getDomAttribute("href")).isEqualTo("customers?q=a");
        click("#nav-customers");
        assertThat(value("#search")).isEqualTo("a");
        await(() -> scrolled() == 3000);

        browser.open("/customers");
        assertThat(value("#search")).isEmpty();
        assertThat(scrolled()).isZero();
    }

    @Test
    void aBurstOfTypingIsOneStepOfBack() {
        browser.open("/inventory?sort=price");
        type("#search", "o");
        browser.waitForUrl("/inventory?sort=price&q=o");
        press("a");
        browser.waitForUrl("/inventory?sort=price&q=oa");
        browser.back();
        assertThat(browser.url()).isEqualTo("/inventory?sort=price");
        assertThat(value("#search")).isEmpty();
    }

    @Test
    void aWriteThatBackFlushesAddsNoEntry() {
        browser.open("/dashboard");
        click("#nav-customers");
        Object entries = js("return history.length");
        find("#search input").click();
        js(
                "const input = document.querySelector('#search input'); input.value = 'ann'; input.dispatchEvent(new InputEvent('input', {bubbles: true, composed: true})); history.back()");
        browser.waitForUrl("/dashboard");
        browser.waitUntilIdle();
        assertThat(js("return history.length")).isEqualTo(entries);
    }

    @Test
    void theOpenRowComesIntoViewAndItsNeighboursFollowTheFilter() throws IOException {
        Contacts contacts = bean(Contacts.class);
        List<Long> found = contacts.find("a", null, Pageable.unpaged()).stream()
                .map(Contact::getId)
                .toList();
        browser.open("/customers/" + found.get(299) + "?q=a");
        awaitMarkedRowInView();
        screenshot("customers-steps");
        click("#next");
        assertThat(browser.url()).isEqualTo("/customers/" + found.get(300) + "?q=a");
        long before = scrolled();
        press(Keys.ENTER);
        assertThat(browser.url()).isEqualTo("/customers/" + found.get(301) + "?q=a");
        awaitMarkedRowInView();
        assertThat(scrolled()).as("a row that shows is left where it is").isEqualTo(before);

        browser.open("/customers/" + found.get(1) + "?q=a");
        click("#previous");
        assertThat(browser.url()).isEqualTo("/customers/" + found.get(0) + "?q=a");
        assertThat(exists("#previous[disabled]")).isTrue();
        browser.open("/customers/1?q=nobody");
        assertThat(exists("#next[disabled]")).isTrue();
    }

    @Test
    void tenThousandSelectedRowsSurviveAReloadAndSharing() {
        openAs("clerk", "/inventory");
        click("#select-all");
        String url = browser.url();
        assertThat(url).matches("/inventory\\?stored-selected=\\w{32}");
        browser.reload();
        assertThat(text("#selected-count")).isEqualTo("10000");
        await(() -> exists("#grid vaadin-checkbox[aria-label='Select Row'][checked], #grid vaadin-checkbox[checked]"));
        driver.findElements(By.cssSelector("#grid vaadin-checkbox[checked]")).stream()
                .filter(WebElement::isDisplayed)
                .skip(2)
                .findFirst()
                .orElseThrow()
                .click();
        await(() -> text("#selected-count").equals("9999"));

        String export = baseUrl() + url.replace("/inventory", "/export/selection");
        assertThat(Http.get(export).body()).isEqualTo("10000");
        assertThat(Http.get(export.replaceFirst("\\w{32}", "0".repeat(32))).statusCode())
                .isEqualTo(400);

        driver.manage().deleteAllCookies();
        browser.open(url);
        assertThat(text("#selected-count")).isEqualTo("10000");
        type("#search", "oak");
        browser.waitForUrl(url + "&q=oak");
        click("#select-all");
        await(() -> text("body").contains("Log in to use this many values"));
        assertThat(text("#selected-count")).isEqualTo("10000");
    }

    @Test
    void aTokenThatCannotBeReadShowsNoRowsUntilTheUserDropsIt() throws IOException {
        browser.open("/inventory?q=oak&stored-selected=" + "0".repeat(32));
        assertThat(text("#url-problem")).contains("has expired or cannot be read");
        click("#select-all");
        assertThat(size()).isZero();
        screenshot("inventory-token");
        click("#url-problem a");
        assertThat(browser.url()).isEqualTo("/inventory?q=oak");
        assertThat(value("#search")).isEqualTo("oak");
        await(() -> size() > 0);
        assertThat(text("#url-problem")).isEmpty();
    }

    @Test
    void anOldBookmarkOpensAtItsRowsAndWhatIsIgnoredIsNamed() {
        Item first = catalog.find(Criteria.ANY, PageRequest.of(20, 12, Sort.by("price")))
                .get(0);
        browser.open("/inventory?page=21&sort=price&selected=" + first.id());
        await(() -> !driver.findElements(cell(first.name())).isEmpty());
        assertThat(text("#selected-count")).isEqualTo("1");
        assertThat(find("vaadin-grid-sorter[direction=asc]").getText()).isEqualTo("Price");

        browser.open("/inventory?sort=%3Cb%3Erating&page=x");
        assertThat(text("#url-problem")).contains("page=x", "<b>rating (the list cannot be sorted by that)");
    }

    @Test
    void columnsAreHiddenAndMovedByKeyboardAndByMouse() {
        browser.open("/inventory");
        find("details summary").sendKeys(Keys.ENTER);
        press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        awaitHeaders("Stock,Name,Price");
        awaitFocus("[aria-label='Move Name later']");
        press(Keys.TAB, Keys.SPACE);
        assertThat(browser.url()).isEqualTo("/inventory?columns=stock%2Cname%2C-price");
        browser.reload();
        awaitHeaders("Stock,Name");

        new Actions(driver)
                .clickAndHold(driver.findElement(cell("Name")))
                .moveByOffset(-30, 0)
                .moveToElement(driver.findElement(cell("Stock")))
                .moveByOffset(-5, 0)
                .release()
                .perform();
        browser.waitForUrl("/inventory?columns=-price");
        awaitHeaders("Name,Stock");
        browser.back();
        awaitHeaders("Stock,Name");
    }

    @Test
    void aWidthIsKeptForItsUserAndStaysOutOfTheUrl() {
        String width = "return document.querySelectorAll('#grid vaadin-grid-column')[1].width";
        openAs("clerk", "/inventory");
        Object before = js(width);
        WebElement handle = (WebElement) js("return " + TABLE + ".querySelectorAll('[part~=resize-handle]')[1]");
        new Actions(driver)
                .clickAndHold(handle)
                .moveByOffset(-20, 0)
                .moveByOffset(-20, 0)
                .release()
                .perform();
        browser.waitUntilIdle();
        browser.reload();
        assertThat(js(width)).isNotEqualTo(before);
        assertThat(browser.url()).isEqualTo("/inventory");

        driver.manage().deleteAllCookies();
        openAs("admin", "/inventory");
        assertThat(js(width)).isEqualTo(before);
    }

    @Test
    void aViewIsSavedMadeTheDefaultRenamedAndDeletedByKeyboard() throws IOException {
        openAs("admin", "/inventory?q=oak&sort=-price");
        find("#save-view").sendKeys(Keys.ENTER);
        awaitFocus("#view-name");
        press("<i>Oak", Keys.ENTER);
        assertThat(text("#views a")).isEqualTo("<i>Oak");
        assertThat(find("#views a").getDomAttribute("href")).isEqualTo("inventory?q=oak&sort=-price");
        awaitFocus("#save-view");
        press(Keys.TAB, Keys.TAB, Keys.SPACE);
        find("#views [aria-pressed=true]");

        driver.manage().deleteAllCookies();
        openAs("admin", "/dashboard");
        click("vaadin-side-nav-item[path^=inventory]");
        assertThat(browser.url()).isEqualTo("/inventory?q=oak&sort=-price");
        click("details summary");
        find("[aria-label='Rename <i>Oak']").sendKeys(Keys.ENTER);
        awaitFocus("#view-name");
        screenshot("inventory-views");
        assertThat(accessibilityFaults("main")).isEmpty();
        press(Keys.END, "en", Keys.ENTER);
        assertThat(text("#views a")).isEqualTo("<i>Oaken");

        find("[aria-label='Delete <i>Oaken']").sendKeys(Keys.ENTER);
        awaitFocus("#views [role=status]");
        assertThat(exists("#views a")).isFalse();
        press(Keys.ENTER);
        click("[aria-label='Delete <i>Oaken']");
        browser.reload();
        assertThat(exists("#views a")).isFalse();
    }

    @Test
    void theInventoryFitsAPhone() throws IOException {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            browser.open("/inventory");
            click("details summary");
            screenshot("inventory-phone");
            assertThat(
                            js(
                                    "return [...document.querySelectorAll('main, .top-bar')].every((part) => part.getBoundingClientRect().left + part.scrollWidth <= innerWidth)"))
                    .isEqualTo(true);
        } finally {
            devTools("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
