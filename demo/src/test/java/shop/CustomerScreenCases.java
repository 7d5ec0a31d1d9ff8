package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

/** What the customer screen does, with the add-on and in Flow alone. */
abstract class CustomerScreenCases extends ShopTest {

    private static final String ROWS = """
            const rows = [...document.querySelector('#grid').shadowRoot.querySelector('#items').children]
              .filter((row) => !row.hidden).sort((a, b) => a.index - b.index);
            const cell = (row) => row.querySelector('slot').assignedElements()[0];
            """;

    private final Contacts contacts;
    private final List<Contact> firstThree;

    CustomerScreenCases(Contacts contacts) {
        this.contacts = contacts;
        firstThree = contacts.findAllById(List.of(1L, 2L, 3L));
    }

    @AfterEach
    void restoreData() {
        for (Contact before : firstThree) {
            Contact now = contacts.findById(before.getId()).orElseThrow();
            now.setName(before.getName());
            now.setEmail(before.getEmail());
            now.setCompany(before.getCompany());
            contacts.save(now);
        }
        contacts.findAll().stream()
                .filter(each -> each.getId() > SampleCustomers.CUSTOMERS)
                .forEach(contacts::delete);
    }

    String name(long id) {
        return contacts.findById(id).orElseThrow().getName();
    }

    List<String> rows() {
        return strings(js(ROWS + "return rows.map((row) => cell(row).textContent)"));
    }

    private List<String> marked() {
        return strings(js(ROWS
                + "return rows.filter((row) => row.hasAttribute('selected')).map((row) => cell(row).textContent)"));
    }

    private static List<String> strings(Object list) {
        return ((List<?>) list).stream().map(String::valueOf).toList();
    }

    WebElement cellOf(String name) {
        await(() -> rows().contains(name));
        return (WebElement) js(ROWS + "return rows.map(cell).find((each) => each.textContent === arguments[0])", name);
    }

    void clickRow(String name) {
        cellOf(name).click();
        browser.waitUntilIdle();
    }

    private void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        browser.waitUntilIdle();
    }

    void assertOpen(long id, String query) {
        assertPage("/customers/" + id + query, "customers", "customer");
        assertThat(value("#name")).isEqualTo(name(id));
        await(() -> marked().equals(List.of(name(id))));
    }

    void assertListOnly(String query) {
        assertPage("/customers" + query, "customers");
        await(() -> marked().isEmpty());
    }

    @Test
    void theRowFollowsClicksBackForwardReloadAndCancel() {
        browser.open("/customers");
        clickRow(name(1));
        assertOpen(1, "");
        clickRow(name(3));
        assertOpen(3, "");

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
    void theFiltersStayWhileRowsOpenAndClose() {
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
        await(() -> !exists("#stay") && marked().equals(List.of(name(1))));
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
        allowNotFound("/customers/" + id);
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
}
