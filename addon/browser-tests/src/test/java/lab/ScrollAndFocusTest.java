package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.url.SearchParams;

class ScrollAndFocusTest extends LabTest {

    private static final String SCROLLER = "document.getElementById('scroller').scrollTop";

    private void scrollBoth() {
        js("scrollTo(0, 500); " + SCROLLER + " = 300");
    }

    private void awaitBoth() {
        await(() -> number("scrollY") == 500 && number(SCROLLER) == 300);
    }

    @Test
    void scrollIsResetOnANewPageAndRestoredOnBackForwardAndReload() {
        browser.open("/list");
        scrollBoth();
        withNavigator(nav -> nav.navigate("/"));
        assertThat(number("scrollY")).isZero();
        js("scrollTo(0, 70)");
        browser.back();
        awaitBoth();
        browser.reload();
        awaitBoth();
        browser.forward();
        await(() -> number("scrollY") == 70);
        follow("broken");
        assertThat(number("scrollY")).isZero();
    }

    @Test
    void aSearchWriteKeepsTheScrollAndOptionsTurnBothDefaultsRound() {
        browser.open("/list");
        scrollBoth();
        withNavigator(nav -> nav.setSearchParams(SearchParams.of("page", "2")));
        assertThat(number("scrollY")).isEqualTo(500);
        withNavigator(nav -> nav.navigate("/", NavigateOptions.push().keepScroll()));
        assertThat(number("scrollY")).isEqualTo(500);
        withNavigator(nav -> nav.setSearchParams(
                SearchParams.of("page", "3"), NavigateOptions.push().resetScroll()));
        assertThat(number("scrollY")).isZero();
    }

    @Test
    void aFragmentScrollsToItsTargetOnceThatExists() {
        browser.open("/list#notes");
        await(() -> number("document.getElementById('notes').getBoundingClientRect().top") == 0);
        stopClock();
        follow("kept#late");
        js(
                "document.querySelector('[data-view=kept]').insertAdjacentHTML('beforeend', '<p id=late style=height:2000px>')");
        await(() -> number("document.getElementById('late').getBoundingClientRect().top") == 0);
    }

    @Test
    void aKeptViewReturnsByALinkWithItsFieldsAndScrollAndTheNewSearch() {
        browser.open("/kept?page=1");
        type("#draft", "half done");
        find("#draft").sendKeys(Keys.TAB);
        scrollBoth();
        follow("items/x");
        events();
        follow("kept?page=2");
        assertThat(value("#draft") + text("#page")).isEqualTo("half done2");
        assertThat(events()).doesNotContain("new kept");
        awaitBoth();
    }

    @Test
    void focusMovesToTheNewContentAndItsTitleIsAnnouncedButNotOnLoadOrASearchWrite() {
        browser.open("/");
        assertThat(js("return document.activeElement.localName")).isEqualTo("body");
        assertThat(text("#typed-router-announcer")).isEmpty();
        find("#to-list").sendKeys(Keys.ENTER);
        await(() -> "list".equals(js("return document.activeElement.dataset.view")));
        assertThat(text("#typed-router-announcer")).isEqualTo("List");
        click("#next");
        assertThat(js("return document.activeElement.id")).isEqualTo("next");
    }

    @Test
    void aKeptViewsGridIsWhereItWasAfterAReload() {
        String table = "document.getElementById('rows').$.table.scrollTop";
        browser.open("/desk/kept/rows");
        js(table + " = 900");
        browser.waitUntilIdle();
        browser.reload();
        await(() -> number(table) == 900);
    }

    @Test
    void focusStaysInALayoutsFieldThatNavigatesOnEachKey() {
        browser.open("/desk");
        click("#search input");
        for (String typed : List.of("a", "ab", "abc")) {
            press(typed.substring(typed.length() - 1));
            browser.waitForUrl("/desk/" + typed);
        }
        assertThat(js("return !!document.activeElement.closest('#search')")).isEqualTo(true);
    }

    @Test
    void focusStaysInALayoutsGridAndTabsButNotOnItsButton() {
        browser.open("/desk");
        click("#tabs vaadin-tab:nth-child(2)");
        assertThat(browser.url()).isEqualTo("/desk/two");
        press(Keys.ARROW_LEFT, Keys.ENTER);
        browser.waitForUrl("/desk/one");

        js("document.getElementById('grid').$.items.querySelector('td').focus()");
        browser.waitForUrl("/desk/first");
        press(Keys.ARROW_DOWN);
        press(Keys.ARROW_DOWN);
        browser.waitForUrl("/desk/third");

        click("#button");
        await(() -> "stock".equals(js("return document.activeElement.dataset.view")));
    }

    @Test
    void anOptionKeepsFocusAnywhere() {
        browser.open("/desk");
        js("document.getElementById('button').focus()");
        withNavigator(nav -> nav.navigate("/desk/x", NavigateOptions.push().keepFocus()));
        assertThat(views()).contains("stock");
        assertThat(js("return document.activeElement.id")).isEqualTo("button");
    }
}
