package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.springframework.data.domain.Pageable;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.data.SampleCustomers;

class CustomersTest extends ShopTest {

    private static final String ROWS = """
            const rows = [...document.querySelector('#grid').shadowRoot.querySelector('#items').children]
              .filter((row) => !row.hidden).sort((a, b) => a.index - b.index);
            const cell = (row) => row.querySelector('slot').assignedElements()[0];
            """;

    private final Contacts contacts = bean(Contacts.class);
    private final List<Contact> firstThree = contacts.findAllById(List.of(1L, 2L, 3L));

    @AfterEach
    void restoreDataAndWindow() {
        contacts.saveAll(firstThree);
        contacts.findAll().stream()
                .filter(each -> each.getId() > SampleCustomers.CUSTOMERS)
                .forEach(contacts::delete);
        devTools("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    private String name(long id) {
        return contacts.findById(id).orElseThrow().getName();
    }

    private List<String> rows() {
        return strings(js(ROWS + "return rows.map((row) => cell(row).textContent)"));
    }

    private List<String> marked() {
        return strings(js(ROWS
                + "return rows.filter((row) => row.hasAttribute('selected')).map((row) => cell(row).textContent)"));
    }

    private static List<String> strings(Object list) {
        return ((List<?>) list).stream().map(String::valueOf).toList();
    }

    private void clickRow(String name) {
        await(() -> rows().contains(name));
        ((WebElement) js(ROWS + "return rows.map(cell).find((each) => each.textContent === arguments[0])", name))
                .click();
        browser.waitUntilIdle();
    }

    private void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        browser.waitUntilIdle();
    }

    private void assertOpen(long id, String query) {
        assertPage("/customers/" + id + query, "customers", "customer");
        assertThat(value("#name")).isEqualTo(name(id));
        await(() -> marked().equals(List.of(name(id))));
    }

    private void assertListOnly(String query) {
        assertPage("/customers" + query, "customers");
        await(() -> marked().isEmpty());
    }

    private void onAPhone() {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    }

    @Test
    void theRowFollowsClicksBackForwardReloadAndCancel() throws IOException {
        browser.open("/customers");
        clickRow(name(1));
        assertOpen(1, "");
        clickRow(name(3));
        assertOpen(3, "");
        screenshot("customers");
        assertThat(accessibilityFaults("[data-view=customers]")).isEmpty();

        browser.back();
        assertOpen(1, "");
        browser.back();
        assertListOnly("");
        browser.forward();
        assertOpen(1, "");
        browser.reload();
        assertOpen(1, "");
        click("#cancel");
        assertListOnly("");
        clickRow(name(1));
        assertOpen(1, "");
        clickRow(name(1));
        assertListOnly("");
    }

    @Test
    void theFiltersStayWhileRowsOpenAndCloseAndDoNotLeaveTheScreen() {
        browser.open("/customers");
        type("#search", name(2));
        await(() -> rows().equals(List.of(name(2))));
        String query = "?" + browser.url().split("[?]", 2)[1];

        clickRow(name(2));
        assertOpen(2, query);
        click("#add");
        assertPage("/customers/new" + query, "customers", "customer");
        assertThat(value("#name")).isEmpty();
        await(() -> marked().isEmpty());
        click("#cancel");
        assertListOnly(query);
        click("#nav-products");
        assertThat(browser.url()).isEqualTo("/products");
    }

    @Test
    void typingInTheSearchKeepsAnEditAndAsksNothing() {
        browser.open("/customers/2");
        type("#name", "Half done");
        type("#search", "zzz");
        await(() -> rows().isEmpty());

        assertPage("/customers/2?q=zzz", "customers", "customer");
        assertThat(value("#name")).isEqualTo("Half done");
        assertThat(exists("#stay")).isFalse();
        click("#cancel");
        click("#leave");
        assertListOnly("?q=zzz");
    }

    @Test
    void stayPutsTheMarkBackAndLeaveMovesIt() {
        browser.open("/customers/1");
        type("#name", "Unsaved");

        clickRow(name(2));
        click("#stay");
        assertPage("/customers/1", "customers", "customer");
        await(() -> !exists("vaadin-dialog-overlay, #stay") && marked().equals(List.of(name(1))));
        assertThat(value("#name")).isEqualTo("Unsaved");

        clickRow(name(2));
        click("#leave");
        assertOpen(2, "");
    }

    @Test
    void aSavedRowShowsAtOnceAndStaysMarked() {
        browser.open("/customers");
        clickRow(name(2));
        type("#name", "<b>Renamed</b>");
        click("#save");

        assertThat(name(2)).isEqualTo("<b>Renamed</b>");
        assertOpen(2, "");
        assertThat(driver.getTitle()).isEqualTo("<b>Renamed</b>");
        browser.back();
        assertListOnly("");
    }

    @Test
    void aNewCustomerNeverOverwritesTheOneThatWasOpen() {
        String before = name(1);
        browser.open("/customers/1?q=Newcomer");
        click("#add");
        click("#save");
        assertThat(find("#name").getDomProperty("invalid")).isEqualTo("true");

        type("#name", "Newcomer One");
        click("#save");
        long id = contacts.find("Newcomer One", null, Pageable.unpaged()).get(0).getId();
        assertOpen(id, "?q=Newcomer");
        click("#add");
        assertThat(value("#name")).isEmpty();
        type("#name", "Newcomer Two");
        click("#save");

        await(() -> rows().equals(List.of("Newcomer One", "Newcomer Two")));
        assertThat(name(1)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"999999", "0", "abc"})
    void anUnknownIdKeepsTheList(String id) {
        browser.open("/customers/" + id);
        assertPage("/customers/" + id, "customers", "not-found");

        clickRow(name(3));
        assertOpen(3, "");
        browser.back();
        assertPage("/customers/" + id, "customers", "not-found");
        await(() -> marked().isEmpty());
    }

    @Test
    void arrowKeysGoOnWorkingAfterARowHasOpened() {
        browser.open("/customers");
        clickRow(name(1));
        press(Keys.ARROW_DOWN, Keys.SPACE);
        assertOpen(2, "");
        press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.SPACE);
        assertOpen(4, "");
        press(Keys.SPACE);
        assertListOnly("");
        press(Keys.ARROW_UP, Keys.SPACE);
        assertOpen(3, "");

        press(Keys.TAB);
        assertThat(js("return document.activeElement.parentElement.id")).isEqualTo("name");
    }

    @Test
    void aRowFarDownOpensWithoutMovingTheList() {
        browser.open("/customers");
        js("arguments[0].scrollToIndex(600)", find("#grid"));
        await(() -> rows().contains(name(604)));
        int scroll = gridScroll();

        clickRow(name(604));
        assertOpen(604, "");
        type("#email", "far@example.com");
        click("#cancel");
        click("#leave");
        assertListOnly("");
        assertThat(gridScroll()).isEqualTo(scroll);
    }

    @Test
    void theCompanyIsInTheUrlByItsIdAndAnUnknownOneShowsOnTheField() {
        browser.open("/customers");
        type("#company", "Cedar Studio");
        find("vaadin-combo-box-item");
        press(Keys.ENTER);
        browser.waitForUrl("/customers?company=3");
        String first = contacts.find("", 3L, Pageable.ofSize(1)).get(0).getName();
        await(() -> rows().indexOf(first) == 0);

        browser.reload();
        assertThat(value("#company input")).isEqualTo("Cedar Studio");

        browser.open("/customers?company=99");
        await(() -> text("#company [slot=error-message]").contains("not found: 99"));
        assertThat(value("#company input")).isEmpty();
    }

    @Test
    void onAPhoneTheRecordTakesThePlaceOfTheListAndGetsFocus() throws IOException {
        onAPhone();
        browser.open("/customers");
        await(() -> rows().contains(name(2)));
        screenshot("customers-phone-list");
        assertThat(js("return document.querySelector('main').scrollWidth <= innerWidth"))
                .isEqualTo(true);

        clickRow(name(2));
        assertOpen(2, "");
        screenshot("customers-phone-editor");
        assertThat(find("#search").isDisplayed()).isFalse();
        await(() -> "customer".equals(js("return document.activeElement.dataset.view")));
        assertThat(js(
                        "const box = arguments[0].getBoundingClientRect(); return box.bottom <= innerHeight && box.right <= innerWidth",
                        find("#cancel")))
                .isEqualTo(true);

        click("#cancel");
        assertListOnly("");
        assertThat(find("#search").isDisplayed()).isTrue();
    }
}
