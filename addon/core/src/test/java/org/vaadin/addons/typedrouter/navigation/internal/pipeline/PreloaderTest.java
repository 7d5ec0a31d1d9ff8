package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.support.DeferredItems;
import org.vaadin.addons.typedrouter.support.Events;

class PreloaderTest extends DeferredItems {

    @Test
    void aPreloadServesOneClickAndIsNeitherRepeatedNorUnlimited() {
        openItems("/");
        Stream.of("/1", "/1", "/2", "/3", "/moved", "/nope").forEach(PreloaderTest::preload);
        assertThat(executor.waiting()).isEqualTo(2);
        assertThat(status()).isEqualTo(NavigationStatus.IDLE);
        finishWork();
        history.follow("/1");
        assertThat(view(Reader.class).heard).containsExactly("1.1 v1");
        history.follow("/");
        history.follow("/1");
        assertThat(executor.waiting()).isEqualTo(1);
    }

    @Test
    void aFailedOrOldPreloadShowsNothingAndTheClickLoadsAgain() {
        openItems("/");
        preload("/1");
        finishWork();
        after(30_000);
        failure.set(Redirect.to("/"));
        preload("/2");
        finishWork();
        assertThat(views()).containsExactly("Shell", "One");
        failure.set(null);
        visit("/1");
        visit("/2");
        assertThat(Events.take("load")).containsExactly("load 1", "load 2", "load 1", "load 2");
    }
}
