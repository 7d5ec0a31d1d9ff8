package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frame that navigates adds entries to the tab's history, between the page's own. */
class FramesTest extends LabTest {

    private void addFrameThatHasNavigated(String parent) {
        driver.executeAsyncScript("""
                const [parent, done] = arguments;
                const frame = document.createElement('iframe');
                frame.onload = async () => {
                  frame.onload = null;
                  for (const step of [1, 2]) {
                    await new Promise((next) => setTimeout(next));
                    frame.contentWindow.history.pushState(step, '');
                  }
                  done();
                };
                frame.src = 'VAADIN/typed-router.js';
                document.querySelector(parent).append(frame);
                """, parent);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aModalClosesWithOrWithoutTheNavigationApi(boolean hasApi) {
        browser.open("/");
        follow("list");
        if (!hasApi) {
            js("window.navigation = undefined");
        }
        click("#to-photo");
        addFrameThatHasNavigated("[data-view=photo]");
        click("#close");
        browser.waitForUrl("/list");
        await(() -> views().equals(List.of("shell", "list")));
    }

    @Test
    void goingBackFromCodeMovesThePage() {
        browser.open("/");
        follow("list");
        addFrameThatHasNavigated("[data-view=list]");
        withNavigator(nav -> nav.navigate(-1));
        browser.waitForUrl("/");
    }

    @Test
    void aBlockedBackReturnsToItsEntry() {
        browser.open("/list");
        addFrameThatHasNavigated("[data-view=shell]");
        follow("form");
        type("#field", "unsaved");
        js("history.go(-3)");
        click("#stay");
        assertThat(browser.url()).isEqualTo("/form");
        assertThat(number("navigation.entries().filter(({url}) => url.endsWith('/list')).length"))
                .isOne();
    }
}
