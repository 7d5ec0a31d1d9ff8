package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-stack")
class DashboardTest extends ShopTest {

    @Test
    void thePageShowsBeforeTheRevenueAndItsLinkIsNoLongerPending() throws IOException {
        browser.open("/playground");
        spy.hold("/dashboard");
        find("#nav-dashboard").click();

        find("[data-view=dashboard] [data-state=loading][aria-busy=true]");
        await(() -> !exists("[data-pending]"));
        assertPage("/dashboard", "dashboard");
        assertThat(exists("#revenue")).isFalse();

        spy.release();
        assertThat(text("#revenue")).contains("€");
        assertThat(accessibilityFaults("[data-view=dashboard]")).isEmpty();
    }

    @Test
    void theUserCanLeaveWhileTheRevenueIsLoading() {
        browser.open("/playground");
        spy.hold("/dashboard");
        find("#nav-dashboard").click();
        find("[data-state=loading]");

        click("#nav-products");

        assertPage("/products", "catalog");
    }

    @Test
    void theRevenueCanBeMadeToFailAndIsThenTriedAgain() {
        browser.open("/dashboard");
        click("#fail");
        click("[data-state=failed] vaadin-button");
        assertThat(text("#revenue")).contains("€");
    }

    @Test
    void aProductIsPreviewedWithoutNavigating() throws IOException {
        browser.open("/dashboard");
        click("#best vaadin-button");

        assertThat(text("#preview")).contains(text("#best vaadin-button"));
        assertPage("/dashboard", "dashboard");
        screenshot("dashboard");
    }

    @Test
    void theMenuComesFromTheTreeAndMarksThePage() {
        String items = "return [...document.querySelector('vaadin-side-nav').querySelectorAll('vaadin-side-nav-item')]"
                + ".filter((item) => item.checkVisibility()).map((item) => item.textContent + (item.current ? '*' : ''))";
        browser.open("/customers/7");
        assertThat(js(items))
                .isEqualTo(List.of(
                        "Home", "Products", "Customers*", "Inventory", "Dashboard", "Desk", "Assistant", "Help"));

        click("vaadin-side-nav-item[path=products]");
        click("#first-photo");
        assertThat(js(items))
                .isEqualTo(List.of(
                        "Home", "Products*", "Customers", "Inventory", "Dashboard", "Desk", "Assistant", "Help"));
    }
}
