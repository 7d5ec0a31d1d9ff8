package boot4;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The components that only Vaadin 25 has. */
class ComponentsTest extends BrowserTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(SignalsApp.class);
    }

    @AfterEach
    void restoreTheWindow() {
        devTools("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    private void clickRow(String name) {
        By cell = By.xpath("//vaadin-grid-cell-content[text()='" + name + "']");
        await(() -> !driver.findElements(cell).isEmpty());
        driver.findElement(cell).click();
        browser.waitUntilIdle();
    }

    private void awaitDetail(String name) {
        await(
                () -> name.equals(
                        js(
                                "return [...document.querySelectorAll('vaadin-master-detail-layout > [slot^=detail]')].map((each) => each.textContent).join()")));
    }

    private void awaitTrail(String trail) {
        await(
                () -> trail.equals(
                        js(
                                "return [...document.querySelectorAll('vaadin-breadcrumbs-item')].map((item) => item.textContent + '=' + item.getAttribute('path')).join(' ')")));
    }

    @Test
    void aMasterDetailLayoutShowsItsChildRouteAsTheDetail() throws IOException {
        browser.open("/cities/Oslo");
        awaitDetail("Oslo");

        clickRow("Riga");
        awaitDetail("Riga");
        screenshot("master-detail-layout");
        clickRow("Riga");
        assertThat(browser.url()).isEqualTo("/cities");
        awaitDetail("");
        assertThat(exists("vaadin-master-detail-layout[has-detail]")).isFalse();

        browser.back();
        awaitDetail("Riga");
        await(() -> find("#city").isDisplayed());
    }

    @Test
    void onAPhoneTheDetailIsAnOverlayThatEscapeCloses() {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        browser.open("/cities");
        clickRow("Turku");
        awaitDetail("Turku");
        find("vaadin-master-detail-layout[overlay]");
        await(() -> exists("#city:focus-within"));

        new Actions(driver).sendKeys(Keys.ESCAPE).perform();

        browser.waitForUrl("/cities");
        awaitDetail("");
    }

    @Test
    void vaadinsBreadcrumbsShowTypedRoutesAndTheirOwnTrailElsewhere() {
        browser.open("/cities/Oslo");
        awaitTrail("Cities=cities Oslo=null");
        clickRow("Riga");
        awaitTrail("Cities=cities Riga=null");

        js("window.sameDocument = true");
        click("vaadin-breadcrumbs-item");
        assertThat(browser.url()).isEqualTo("/cities");
        assertThat(js("return window.sameDocument")).isEqualTo(true);
        awaitTrail("Cities=null");

        click("#stock");
        awaitTrail("Stock=null");
        browser.back();
        awaitTrail("Cities=null");
    }
}
