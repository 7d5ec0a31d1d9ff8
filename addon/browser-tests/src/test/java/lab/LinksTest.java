package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.server.Version;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;

@Tag("every-browser")
class LinksTest extends LabTest {

    private static final String PART = "/parts/part/s%C3%A4le";

    @BeforeEach
    void forgetLoads() {
        PartsRoutes.LOADED.clear();
    }

    private void assertCurrent(String... ids) {
        assertThat(
                        js(
                                "return [...document.querySelectorAll('a[active][id^=nav], vaadin-side-nav-item[current]')].map((e) => e.id)"))
                .isEqualTo(List.of(ids));
    }

    private String selectedTab() {
        return find("#tabs [selected]").getDomAttribute("id");
    }

    @Test
    void aControlClickIsLeftToTheBrowser() {
        browser.open("/parts");
        js("window.marker = 1");
        String first = driver.getWindowHandle();
        new Actions(driver)
                .keyDown(COMMAND_KEY)
                .click(find("#nav-part"))
                .keyUp(COMMAND_KEY)
                .perform();
        if (!controlClickOpensATab()) {
            find("[data-view=about]");
            assertThat(js("return window.marker")).isNull();
            assertThat(browser.url()).isEqualTo(PART);
            return;
        }
        await(() -> driver.getWindowHandles().size() == 2);
        browser.waitUntilIdle();
        assertThat(views()).containsExactly("parts", "start");

        driver.switchTo()
                .window(driver.getWindowHandles().stream()
                        .filter(tab -> !tab.equals(first))
                        .findFirst()
                        .orElseThrow());
        find("[data-view=about]");
        assertThat(browser.url()).isEqualTo(PART);
    }

    @Test
    void theHrefStaysCurrent() {
        browser.open("/parts?lang=fi");
        assertThat(find("#nav-part").getDomProperty("href")).isEqualTo(baseUrl() + PART + "?lang=fi");
        click("#swedish");
        assertThat(find("#nav-part").getDomProperty("href")).isEqualTo(baseUrl() + PART + "?lang=sv");
        click("#side-part");
        assertThat(browser.url()).isEqualTo(PART + "?lang=sv");
    }

    @Test
    void navLinksAndSideNavItemsAgreeAfterLinkBackRedirectAndReload() {
        browser.open("/parts");
        assertCurrent();
        click("#nav-part");
        assertCurrent("nav-part", "side-part");
        click("#side-fields");
        assertCurrent("nav-fields", "side-fields");
        browser.back();
        assertCurrent("nav-part", "side-part");
        browser.back();
        assertCurrent();
        follow("parts/moved");
        assertCurrent("nav-part", "side-part");
        browser.open("/parts/part/s%c3%a4le/stock");
        assertCurrent("nav-part", "side-part");
    }

    @Test
    void underAMaskTheRealRouteIsCurrent() {
        browser.open("/parts");
        click("#masked");
        assertThat(browser.url()).isEqualTo("/parts/fields");
        assertCurrent("nav-part", "side-part");
    }

    @Test
    void routeTabsWorkByKeyboardAndFollowBack() {
        browser.open(PART);
        int entries = browser.historyLength();
        js("arguments[0].focus()", find("#tab-about"));
        press(Keys.ARROW_RIGHT);
        assertThat(browser.url()).isEqualTo(PART);
        press(Keys.ENTER);
        assertThat(browser.url()).isEqualTo(PART + "/stock");
        assertThat(selectedTab()).isEqualTo("tab-stock");
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
        browser.back();
        assertThat(selectedTab()).isEqualTo("tab-about");
        click("#tab-stock");
        assertThat(views()).containsExactly("parts", "part", "stock");
        assertThat(selectedTab()).isEqualTo("tab-stock");
    }

    @Test
    void aBreadcrumbLeadsUp() {
        browser.open(PART + "/stock");
        assertThat(text("#crumbs")).isEqualTo("Parts/Part säle/Stock");
        click("#crumbs li:nth-child(2) a");
        assertThat(browser.url()).isEqualTo(PART);
        assertThat(text("#crumbs [aria-current=page]")).isEqualTo("Part säle");
    }

    @Test
    void hoveringPreloadsAndTheClickLoadsNothingMore() {
        browser.open("/parts");
        assertThat(PartsRoutes.LOADED).isEmpty();
        new Actions(driver).moveToElement(find("#intent")).perform();
        await(() -> PartsRoutes.LOADED.contains("intent"));
        click("#intent");
        assertThat(views()).containsExactly("parts", "part", "about");
        assertThat(PartsRoutes.LOADED).containsExactly("intent");
    }

    @Test
    void aLinkPreloadsWhenItComesIntoViewAndAgainForANewTarget() {
        browser.open("/parts");
        assertThat(PartsRoutes.LOADED).isEmpty();
        js("arguments[0].scrollIntoView()", find("#seen"));
        await(() -> PartsRoutes.LOADED.contains("seen"));
        server(ui -> ui.getCurrentView()
                .getChildren()
                .filter(child -> child.getId().equals(Optional.of("seen")))
                .forEach(link -> ((Link) link).setDestination(new PartsRoutes.Part("next"))));
        await(() -> PartsRoutes.LOADED.contains("next"));
        assertThat(browser.url()).isEqualTo("/parts");
    }

    @Test
    void aLinkIsPendingUntilTheServerAnswersEvenIfNothingChanges() {
        browser.open("/parts?lang=sv");
        for (String id : List.of("#swedish", "#nav-part")) {
            assertThat(js("arguments[0].click(); return arguments[0].hasAttribute('data-pending')", find(id)))
                    .isEqualTo(true);
            browser.waitUntilIdle();
            assertThat(exists("[data-pending]")).isFalse();
        }
        assertThat(browser.url()).isEqualTo(PART + "?lang=sv");
    }

    @Test
    void aLeaveConfirmationWorksAboveAModalRouteAndEscapeMeansStay() {
        browser.open("/parts");
        click("#nav-form");
        click("#away");
        await(() -> find("#stay").isDisplayed());
        press(Keys.ESCAPE);
        await(() -> !exists("#stay"));
        assertThat(browser.url()).isEqualTo("/parts/form");
        assertThat(views()).contains("part-form");
        assertThat(exists("[data-pending]")).isFalse();

        click("#away");
        await(() -> find("#leave").isDisplayed());
        click("#leave");
        await(() -> views().equals(List.of("parts", "fields")));
        assertThat(browser.url()).isEqualTo("/parts/fields");
    }

    @Test
    void routeTabsAreCleanUnderAxeAndKeepTheirNamesAndFocus() throws IOException {
        browser.open(PART);
        click("#tab-stock");
        assertThat(find("#tab-stock").getAccessibleName()).isEqualTo("Stock");
        assertThat(js("return document.activeElement.id")).isEqualTo("tab-stock");

        // On 25 axe objects to a part inside every Tabs, whatever the tabs hold.
        show("plain-tabs", () -> new Tabs(new Tab("Plain")));
        List<String> ofVaadin = rulesBrokenBy("#plain-tabs");
        assertThat(ofVaadin).hasSize(Version.getMajorVersion() == 24 ? 0 : 1);
        assertThat(rulesBrokenBy("#tabs")).isEqualTo(ofVaadin);
    }

    private List<String> rulesBrokenBy(String css) throws IOException {
        return accessibilityFaults(css).stream()
                .map(fault -> fault.toString().split(":", 2)[0])
                .toList();
    }

    @Test
    void withRouteTabsAClickAndBackTakeOneRequestEach() {
        browser.open(PART);
        int requests = browser.requestCount();
        click("#tab-stock");
        assertThat(browser.requestCount()).isEqualTo(requests + 1);
        browser.back();
        assertThat(browser.requestCount()).isEqualTo(requests + 2);
    }

    @Test
    void aTabWhoseNavigationIsBlockedGivesTheSelectionBack() {
        browser.open(PART);
        withNavigator(nav -> nav.block(attempt -> true, BlockedNavigation::stay));
        click("#tab-stock");
        assertThat(selectedTab()).isEqualTo("tab-about");
    }

    @Test
    void escapeInALeaveConfirmationIsNotAlsoTheFormsShortcut() {
        browser.open("/list");
        show("cancel", () -> {
            Button cancel = new Button(
                    "Cancel", click -> Navigator.of(click.getSource()).navigate("/"));
            cancel.addClickShortcut(Key.ESCAPE);
            LeaveConfirmation.whenChanged(cancel, () -> true);
            return cancel;
        });
        for (int time = 0; time < 2; time++) {
            press(Keys.ESCAPE);
            await(() -> find("#stay").isDisplayed());
            press(Keys.ESCAPE);
            await(() -> !exists("#stay"));
            browser.waitUntilIdle();
            assertThat(exists("#stay")).isFalse();
            assertThat(browser.url()).isEqualTo("/list");
        }
    }
}
