package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;

class CustomersTest extends CustomerScreenCases {

    CustomersTest() {
        super(bean(Contacts.class));
    }

    @AfterEach
    void restoreTheWindow() {
        devTools("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    private void onAPhone() {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    }

    @Test
    void theScreenIsCleanUnderAxeAndItsFilterDoesNotFollowToOtherPages() throws IOException {
        browser.open("/customers/3?q=a");
        assertOpen(3, "?q=a");
        screenshot("customers");
        assertThat(accessibilityFaults("[data-view=customers]")).isEmpty();

        click("#nav-products");
        assertThat(browser.url()).isEqualTo("/products");
    }

    @Test
    void aKeyThatIsTypedWhileTheNextCustomerIsOnItsWayIsNotSavedThere() {
        String before = name(2);
        browser.open("/customers/1");
        WebElement row = cellOf(before);
        WebElement input = find("#name input");
        holdRequests();

        new Actions(driver).click(row).click(input).sendKeys("Z").perform();
        awaitHeldRequest();
        releaseRequests();
        find("#leave");
        browser.waitForUrl("/customers/1");
        assertThat(value("#name")).contains("Z");
        click("#leave");
        browser.waitForUrl("/customers/2");
        click("#save");

        assertThat(name(2)).isEqualTo(before);
        assertOpen(2, "");
    }

    @Test
    void whatIsTypedIntoTheCompanyFilterOutlastsARefresh() {
        browser.open("/customers/1?company=1");
        type("#name", "Renamed");
        WebElement company = find("#company input");
        holdRequests();
        find("#save").click();
        company.sendKeys(Keys.chord(COMMAND_KEY, "a"), "Tur");
        releaseRequests();
        browser.waitUntilIdle();
        assertThat(name(1)).isEqualTo("Renamed");
        assertThat(company.getDomProperty("value")).isEqualTo("Tur");
    }

    @Test
    void aSaveThatFailsLeavesTheFormChanged() {
        browser.open("/customers/1");
        type("#name", "Not saved");
        JdbcTemplate database = bean(JdbcTemplate.class);
        database.execute("alter table contact add constraint on_purpose check (name <> 'Not saved')");
        try {
            click("#save");
        } finally {
            database.execute("alter table contact drop constraint on_purpose");
        }
        assertThat(text("[data-form-notice=failure]")).contains("Could not save");
        click("#cancel");
        click("#stay");
        assertThat(value("#name")).isEqualTo("Not saved");
    }

    @Test
    void aStrangersDraftComesBackAndAnothersSaveIsAConflict() throws IOException {
        browser.open("/customers/3");
        type("#name", "Mine");
        await(() -> js("return sessionStorage['typed-router-drafts'] ?? ''")
                .toString()
                .contains("Mine"));
        browser.open("/customers/3");
        find("#discard-draft");
        Contact theirs = bean(Contacts.class).findById(3L).orElseThrow();
        theirs.setName("Theirs");
        theirs.setEmail("theirs@example.com");
        bean(Contacts.class).save(theirs);

        click("#save");
        assertThat(find("[data-form-notice=conflict]").getText()).contains("Name Theirs Mine");
        screenshot("customers-conflict");
        onAPhone();
        screenshot("customers-conflict-phone");
        click("#keep-mine");
        assertThat(bean(Contacts.class).findById(3L).orElseThrow())
                .extracting(Contact::getName, Contact::getEmail)
                .containsExactly("Mine", "theirs@example.com");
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
