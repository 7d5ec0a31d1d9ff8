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
    void theBrowserAsksOnceWhenItIsToldThatTheDataIsThere() {
        awaitPending();
        js("window.asked = 0; document.body.addEventListener('typed-router', () => window.asked++, true)");
        SlowLoader.release.countDown();
        assertThat(text("#data")).isEqualTo("loaded");
        assertThat(number("asked")).isOne();
    }
}
