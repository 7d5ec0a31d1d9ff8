package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The add-on's components under axe. {@code LinksTest} has the route tabs. */
class AccessibilityTest extends LabTest {

    @Test
    void linksSideNavigationAndBreadcrumbs() throws IOException {
        browser.open("/parts");
        click("#nav-part");
        click("#tab-stock");

        assertThat(accessibilityFaults("#nav-part, #nav-fields, #nav-form, #swedish, #masked, #side, #crumbs"))
                .isEmpty();
    }

    @Test
    void whatAnnouncesANewPage() throws IOException {
        browser.open("/parts");
        click("#nav-part");
        await(() -> text("#typed-router-announcer").equals("Part säle"));

        assertThat(accessibilityFaults("#typed-router-announcer")).isEmpty();
    }

    @Test
    void aModalRouteAndALeaveConfirmationAboveIt() throws IOException {
        browser.open("/parts");
        click("#nav-form");
        assertThat(accessibilityFaults("[role=dialog]")).isEmpty();

        click("#away");
        await(() -> find("#stay").isDisplayed());
        assertThat(accessibilityFaults("[role=dialog], [role=alertdialog]")).isEmpty();
    }

    @Test
    void axeFindsALinkWithNoText() throws IOException {
        browser.open("/parts");
        js(
                "arguments[0].textContent = ''; arguments[0].style.cssText = 'display: block; height: 2em'",
                find("#masked"));

        assertThat(accessibilityFaults("#masked")).singleElement().asString().startsWith("link-name");
    }
}
