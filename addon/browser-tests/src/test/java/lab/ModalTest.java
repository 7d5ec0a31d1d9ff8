package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lab.LabRoutes.Photo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;

@Tag("every-browser")
class ModalTest extends LabTest {

    private void escape() {
        new Actions(driver).sendKeys(Keys.ESCAPE).perform();
    }

    private void awaitClosed() {
        await(() -> !exists("[data-view=photo]"));
        browser.waitUntilIdle();
    }

    @Test
    void theBackgroundKeepsItsDomAndScrollAndClosingEscapeAndBackAgree() {
        browser.open("/list?page=2");
        js("document.getElementById('page').marker = 1; scrollTo(0, 40)");
        events();
        for (Runnable close : List.<Runnable>of(() -> click("#close"), this::escape, browser::back)) {
            js("const link = document.getElementById('to-photo'); link.focus({preventScroll: true}); link.click()");
            browser.waitUntilIdle();
            assertThat(views()).containsExactly("shell", "list", "photo");
            assertThat(browser.url()).isEqualTo("/photos/1");
            assertThat(driver.getTitle()).isEqualTo("Photo");
            close.run();
            awaitClosed();
            assertThat(browser.url()).isEqualTo("/list?page=2");
            assertThat(driver.getTitle()).isEqualTo("List");
            assertThat(number("scrollY + document.getElementById('page').marker"))
                    .isEqualTo(41);
            await(() -> "to-photo".equals(js("return document.activeElement.id")));
        }
        assertThat(events()).allMatch(event -> event.endsWith("photo"));
        browser.forward();
        assertThat(views()).containsExactly("shell", "list", "photo");
    }

    @Test
    void reloadRestoresTheBackgroundAndANewTabUsesTheDefault() {
        browser.open("/list?page=2");
        follow("photos/1");
        click("#to-next");
        browser.reload();
        assertThat(views()).containsExactly("shell", "list", "photo");
        assertThat(text("#page")).isEqualTo("2");
        click("#close");
        awaitClosed();
        assertThat(browser.url()).isEqualTo("/list?page=2");

        // WebKit opens a tab in the background, where the dialog's animation never ends.
        driver.switchTo().newWindow(WindowType.WINDOW);
        browser.open("/photos/2");
        assertThat(views()).containsExactly("shell", "home", "photo");
        escape();
        awaitClosed();
        assertThat(browser.url()).isEqualTo("/");
    }

    @Test
    void aLinkInsideAModalIsAnOrdinaryNavigation() {
        browser.open("/list");
        js("window.marker = 1");
        follow("photos/1");
        click("#to-item");
        awaitClosed();
        assertThat(views()).containsExactly("shell", "item");
        click("#to-list");
        assertThat(views()).containsExactly("shell", "list");
        assertThat(js("return window.marker")).isNotNull();
    }

    @Test
    void aBlockerInAModalHoldsItOpenOnEscape() {
        browser.open("/list");
        follow("photos/1");
        type("#field", "unsaved");
        escape();
        find("#stay");
        browser.waitUntilIdle();
        click("#stay");
        assertThat(browser.url()).isEqualTo("/photos/1");
        click("#close");
        find("#leave");
        browser.waitUntilIdle();
        click("#leave");
        awaitClosed();
        assertThat(browser.url()).isEqualTo("/list");
    }

    @Test
    void aMaskSurvivesReloadUnlessToldNotTo() {
        browser.open("/list");
        withNavigator(nav -> nav.navigate(new Photo(1), NavigateOptions.push().withMask("/items/one")));
        browser.reload();
        assertThat(browser.url()).isEqualTo("/items/one");
        assertThat(views()).containsExactly("shell", "list", "photo");
        withNavigator(nav -> nav.navigate(
                new Photo(2), NavigateOptions.push().withMask("/items/two").unmaskOnReload()));
        browser.reload();
        assertThat(views()).containsExactly("shell", "item");
    }
}
