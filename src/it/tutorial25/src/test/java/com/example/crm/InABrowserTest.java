package com.example.crm;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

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

    @Test
    void aDeepLinkLeadsThroughTheLoginToTheScreen() throws IOException {
        browser.open("/customers/15?q=15");
        type("[name=username]", "user");
        type("[name=password]", "password");
        find("vaadin-login-form vaadin-button[slot=submit]").click();
        // Spring Security adds the key to the page that it has kept through the login.
        browser.waitForUrl("/customers/15?q=15&continue=");
        browser.open("/customers/15?q=15");

        clickText("vaadin-grid-cell-content", "Customer 115");
        assertThat(browser.url()).isEqualTo("/customers/115?q=15");
        type("[data-outlet] vaadin-text-field", "Shop 115");
        clickText("vaadin-button", "Save");
        screenshot("tutorial");

        clickText("vaadin-grid-cell-content", "Shop 115");
        assertThat(browser.url()).isEqualTo("/customers?q=15");
    }
}
