package guarded;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import com.vaadin.flow.component.UI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a push may do, and what it must leave to the user's own request. */
class PushTest extends BrowserTest {

    /** Lets a test close the page's WebSocket, and holds the next one back until it says so. */
    private static final String SOCKETS = """
            const Real = WebSocket;
            window.WebSocket = class extends Real {
              constructor(url, ...rest) {
                super(window.socketIsDown ? url.replace('/VAADIN/push', '/VAADIN/down') : url, ...rest);
                window.socket = this;
              }
            };
            """;

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(GuardedApplication.class, "--vaadin.pushMode=automatic");
    }

    private <T> T onTheUi(Function<UI, T> code) {
        UI ui = PushedRoutes.view.ui;
        AtomicReference<T> result = new AtomicReference<>();
        ui.accessSynchronously(() -> result.set(code.apply(ui)));
        return result.get();
    }

    private boolean isConnected() {
        return onTheUi(ui -> ui.getInternals().getPushConnection().isConnected());
    }

    private void openConnected() {
        browser.open("/pushed");
        await(this::isConnected);
        PushedRoutes.GUARDED.clear();
    }

    private void pushARefresh() {
        PushedRoutes.view.ui.accessSynchronously(PushedRoutes.view.nav::revalidate);
    }

    private long lastActivity() {
        return onTheUi(ui -> ui.getSession().getLastRequestTimestamp());
    }

    @Test
    void aRefreshThatWaitsForTheSocketRunsInARealRequest() {
        Object script = devTools("Page.addScriptToEvaluateOnNewDocument", Map.of("source", SOCKETS))
                .get("identifier");
        try {
            openConnected();
            allowConsoleError("VAADIN/down");
            js("window.socketIsDown = true; socket.close()");
            await(() -> !isConnected());
            pushARefresh();
            assertThat(PushedRoutes.GUARDED).isEmpty();
            js("window.socketIsDown = false");
            await(() -> !PushedRoutes.GUARDED.isEmpty());
            assertThat(PushedRoutes.GUARDED).containsExactly("lamp");
        } finally {
            devTools("Page.removeScriptToEvaluateOnNewDocument", Map.of("identifier", script));
        }
    }

    @Test
    void aRequestThatAPushHasAskedForIsNotTheUsersActivity() {
        openConnected();
        long opened = lastActivity();
        for (int pushes = 1; pushes <= 3; pushes++) {
            int expected = pushes;
            pushARefresh();
            await(() -> PushedRoutes.GUARDED.size() == expected);
            browser.waitUntilIdle();
        }
        assertThat(lastActivity()).isEqualTo(opened);
        click("#button");
        long clicked = lastActivity();
        pushARefresh();
        await(() -> PushedRoutes.GUARDED.size() == 4);
        assertThat(lastActivity()).isEqualTo(clicked).isGreaterThan(opened);
    }

    @ParameterizedTest
    @CsvSource({"typed, /pushes", "stock, /stock-pushes"})
    void aViewThatPushesWhileItIsAttachedGetsItsEntry(String link, String url) {
        openConnected();
        int entries = browser.historyLength();
        find("#" + link).click();
        browser.waitForUrl(url);
        assertThat(text("#pushing")).isEqualTo(url);
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
        browser.back();
        assertThat(browser.url()).isEqualTo("/pushed");
        assertThat(exists("#button")).isTrue();
    }
}
