package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.NativeButton;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import lab.LabRoutes.SlowLoader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Navigator;

class DeferredLoaderTest extends LabTest {

    @BeforeEach
    void holdTheLoader() {
        SlowLoader.release = new CountDownLatch(1);
    }

    @AfterEach
    void releaseTheLoader() {
        SlowLoader.release.countDown();
    }

    protected final void awaitPending() {
        browser.open("/");
        startFollowing("slow");
        await(() -> views().contains("spinner"));
    }

    @Test
    void thePendingViewShowsWhileTheSessionIsFreeAndThenTheDataArrives() {
        awaitPending();
        assertThat(text("#status")).isEqualTo("LOADING");
        startOnServer(ui -> Remote.EVENTS.add("served meanwhile"));
        await(() -> Remote.EVENTS.contains("served meanwhile"));
        SlowLoader.release.countDown();
        browser.waitUntilIdle();
        assertThat(text("#data") + text("#status") + browser.url()).isEqualTo("loadedIDLE/slow");
        browser.back();
        assertThat(browser.url()).isEqualTo("/");
    }

    @Test
    void flowsLinkFromAStockPageWaitsAtItsOwnEntry() {
        browser.open("/plain");
        int entries = browser.historyLength();
        startFollowing("slow");
        await(() -> views().contains("spinner"));

        SlowLoader.release.countDown();
        await(() -> exists("#data"));
        browser.waitForUrl("/slow");

        assertThat(browser.historyLength()).isEqualTo(entries + 1);
        browser.back();
        assertThat(views()).containsExactly("plain");
    }

    @Test
    void aNewerNavigationWinsOverALateResult() {
        awaitPending();
        follow("list");
        SlowLoader.release.countDown();
        click("#next");
        assertThat(views()).containsExactly("shell", "list");
        assertThat(text("#status")).isEqualTo("IDLE");
    }

    @Test
    void theSecondClickOfADoubleClickSubmitsNothingEvenIfTheFirstHasEnded() {
        browser.open("/list");
        AtomicInteger saves = new AtomicInteger();
        server(ui -> {
            LabView view = (LabView) ui.getCurrentView();
            view.add(
                    "save", new NativeButton("Save", click -> Navigator.of(view).submit(saves::incrementAndGet)));
        });
        for (int detail : new int[] {1, 2, 1}) {
            js(
                    "document.getElementById('save').dispatchEvent(new MouseEvent('click', {bubbles: true, detail: arguments[0]}))",
                    detail);
            browser.waitUntilIdle();
        }
        assertThat(saves).hasValue(2);
    }
}
