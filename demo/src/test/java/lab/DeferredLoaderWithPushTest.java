package lab;

import static org.assertj.core.api.Assertions.assertThat;

import lab.LabRoutes.SlowLoader;
import org.junit.jupiter.api.Test;

/** All of {@link DeferredLoaderTest} again, with push. */
class DeferredLoaderWithPushTest extends DeferredLoaderTest {

    @Override
    protected String[] arguments() {
        return PUSH_AND_CONTEXT_PATH;
    }

    @Test
    void theDataIsPushedWithoutTheBrowserAsking() {
        awaitPending();
        // From here on the script's timers are dead, so only a push can bring the data.
        js("document.body.addEventListener('typed-router', (event) => event.stopImmediatePropagation(), true)");

        SlowLoader.release.countDown();
        assertThat(text("#data")).isEqualTo("loaded");
    }
}
