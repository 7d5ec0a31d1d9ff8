package shop;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import com.vaadin.flow.server.Version;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.vaadin.addons.typedrouter.demo.DemoApplication;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;

/** A browser test of the demo, which runs as it is but for a spy. */
public abstract class ShopTest extends BrowserTest {

    private static final String SHORT_TRACES = "--logging.exception-conversion-word=%rEx{1}";

    private static final String HARMLESS_SPY = "--typed-router.trust-ui-listeners=true";

    private static final String REAL_STORE = "--typed-router.store.type=jdbc";

    static final StoppableClock CLOCK = new StoppableClock();

    @Import(DemoApplication.class)
    static class SpiedShop {
        @Bean
        static Spy spy() {
            return new Spy();
        }

        @Bean
        RouterConfigurer stoppableClock() {
            return settings -> settings.withClock(CLOCK.withZone(ZoneOffset.UTC));
        }
    }

    final Spy spy = bean(Spy.class);
    final Catalog catalog = bean(Catalog.class);

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(SpiedShop.class, SHORT_TRACES, HARMLESS_SPY, REAL_STORE);
    }

    @AfterEach
    void resetSpy() {
        spy.release();
        spy.forget();
        spy.push = false;
        spy.failMutations = false;
        CLOCK.start();
    }

    static <T> T bean(Class<T> type) {
        return Apps.context(SpiedShop.class, SHORT_TRACES, HARMLESS_SPY, REAL_STORE)
                .getBean(type);
    }

    void assertPage(String url, String... viewsInShell) {
        assertThat(browser.url()).isEqualTo(url);
        assertThat(views())
                .isEqualTo(Stream.concat(Stream.of("shell"), Stream.of(viewsInShell))
                        .toList());
    }

    /** Fills in the login form that is showing. The demo's passwords are the user names. */
    void logIn(String user) {
        type("[name=username]", user);
        type("[name=password]", user);
        find("vaadin-login-form vaadin-button[slot=submit]").click();
        await(() -> !browser.url().startsWith("/login"));
        browser.waitUntilIdle();
    }

    void onAPhone(int width) {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    }

    String nameOf(long id) {
        return catalog.find(id).orElseThrow().name();
    }

    /** Returns the text of the first link in each row that the catalog's grid has rendered, in order. */
    List<String> gridNames() {
        Object names = js("""
                return [...arguments[0].shadowRoot.querySelector('#items').children]
                  .filter((row) => !row.hidden)
                  .sort((a, b) => a.index - b.index)
                  .map((row) => row.querySelector('slot').assignedElements()[0]?.querySelector('a')?.textContent ?? '')
                """, find("#grid"));
        return ((List<?>) names).stream().map(String::valueOf).toList();
    }

    int gridScroll() {
        return ((Number) js("return arguments[0].shadowRoot.querySelector('#table').scrollTop", find("#grid")))
                .intValue();
    }

    /** Scrolls the grid past its first batch of rows, and returns where it came to rest. */
    int scrollGrid() {
        js("arguments[0].shadowRoot.querySelector('#table').scrollTop = 3000", find("#grid"));
        await(() ->
                !gridNames().contains(text("#first-product")) && !gridNames().contains(""));
        browser.waitUntilIdle();
        assertThat(gridScroll()).isGreaterThan(2000);
        return gridScroll();
    }

    /** Its connection indicator is outside all landmarks, and on 25 axe objects to a part inside every Tabs. */
    static boolean isVaadinsOwn(String fault) {
        return fault.startsWith("region: <vaadin-connection-indicator")
                || (Version.getMajorVersion() > 24 && fault.startsWith("aria-required-children: <vaadin-tabs"));
    }

    void assertAccessible() throws IOException {
        assertThat(accessibilityFaults("[data-view=shell]"))
                .map(String::valueOf)
                .allMatch(ShopTest::isVaadinsOwn);
    }
}
