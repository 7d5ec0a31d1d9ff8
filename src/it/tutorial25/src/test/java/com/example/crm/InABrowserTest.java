package com.example.crm;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.springframework.jdbc.core.JdbcTemplate;

class InABrowserTest extends BrowserTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(Application.class);
    }

    private void clickText(String tag, String text) {
        By element = By.xpath("//" + tag + "[text()='" + text + "']");
        await(() -> !driver.findElements(element).isEmpty());
        driver.findElement(element).click();
        browser.waitUntilIdle();
    }

    private void logIn() {
        type("[name=username]", "user");
        type("[name=password]", "password");
        find("vaadin-login-form vaadin-button[slot=submit]").click();
    }

    @Test
    void aSaveThatFailsLeavesTheFormChanged() {
        Apps.context(Application.class)
                .getBean(JdbcTemplate.class)
                .execute("alter table customer add constraint on_purpose check (name <> 'Refused')");
        browser.open("/customers/5");
        logIn();
        browser.waitForUrl("/customers/5");
        type("[data-outlet] vaadin-text-field", "Refused");
        clickText("vaadin-button", "Save");
        assertThat(text("[data-form-notice=failure]")).contains("Could not save");

        click("vaadin-side-nav-item");
        click("#stay");
        assertThat(value("[data-outlet] vaadin-text-field")).isEqualTo("Refused");
    }

    @Test
    void aDeepLinkLeadsThroughTheLoginToTheScreen() throws IOException {
        browser.open("/customers/15?q=15");
        logIn();
        browser.waitForUrl("/customers/15?q=15");
        assertThat(text("vaadin-app-layout > h3")).isEqualTo("Customers");
        assertThat(text("vaadin-side-nav")).isEqualTo("HomeCustomers");
        assertThat(text("vaadin-side-nav-item[current]")).isEqualTo("Customers");

        clickText("vaadin-grid-cell-content", "Customer 115");
        assertThat(browser.url()).isEqualTo("/customers/115?q=15");
        type("[data-outlet] vaadin-text-field", "Shop 115");
        clickText("vaadin-button", "Save");
        screenshot("tutorial");

        clickText("vaadin-grid-cell-content", "Shop 115");
        assertThat(browser.url()).isEqualTo("/customers?q=15");
    }
}
