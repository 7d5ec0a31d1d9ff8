package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.router.QueryParameters;
import org.junit.jupiter.api.Test;

class ScrollAndFocusEverywhereTest extends LabTest {

    @Override
    protected String[] arguments() {
        return new String[] {"--lab.trees=false", "--typed-router.scroll-and-focus-everywhere=true"};
    }

    @Test
    void flowsOwnNavigationScrollsToTheTopAndMovesFocusAndBackRestores() {
        browser.open("/plain");
        server(ui -> ((LabView) ui.getCurrentView()).addSpace());
        js("scrollTo(0, 500)");

        server(ui -> ui.navigate("plain", QueryParameters.of("a", "1")));

        assertThat(number("scrollY")).isZero();
        await(() -> "plain".equals(js("return document.activeElement.dataset.view")));
        browser.back();
        await(() -> number("scrollY") == 500);
    }
}
