package boot4;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import com.vaadin.flow.server.Version;
import org.junit.jupiter.api.Test;

class SignalsTest extends BrowserTest {

    private static final String LABEL = "[data-outlet] span";
    private static final String PREVIOUS = "[data-outlet] button:first-of-type";
    private static final String NEXT = "[data-outlet] button:last-of-type";
    private static final String RESULTS = "ResultsView id=none [ResultsView, Shell]";

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(SignalsApp.class);
    }

    @Test
    void thisIsVaadin25() {
        assertThat(Version.getMajorVersion()).isEqualTo(25);
    }

    @Test
    void aSignalAndTheUrlFollowEachOther() {
        browser.open("/results?page=2");
        assertThat(text(LABEL)).isEqualTo("Page 2");

        click(PREVIOUS);
        assertThat(browser.url()).isEqualTo("/results");
        assertThat(text(LABEL)).isEqualTo("Page 1");
        assertThat(find(PREVIOUS).isEnabled()).isFalse();

        browser.back();
        assertThat(text(LABEL)).isEqualTo("Page 2");
        assertThat(find(PREVIOUS).isEnabled()).isTrue();
    }

    @Test
    void theRouterStateSignalFollowsSearchWritesNavigationAndBack() {
        browser.open("/results");
        assertState("results", RESULTS);

        click(NEXT);
        assertState("results?page=2", RESULTS);

        click("#order");
        assertState("orders/5", "OrderView id=5 [OrderView, Shell]");

        click("#stock");
        assertState("stock", "StockView id=none [StockView, Shell]");

        browser.back();
        assertState("orders/5", "OrderView id=5 [OrderView, Shell]");

        browser.back();
        assertState("results?page=2", RESULTS);

        browser.back();
        assertState("results", RESULTS);
    }

    private void assertState(String location, String state) {
        assertThat(browser.url()).isEqualTo("/" + location);
        assertThat(text("#location")).isEqualTo(location);
        assertThat(text("#state")).isEqualTo(state);
    }
}
