package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.support.DeferredItems;
import org.vaadin.addons.typedrouter.support.Events;

class LoadCacheTest extends DeferredItems {

    @Test
    void aResultIsFreshThenStaleWhileRevalidatingThenGone() {
        openItems(
                "/",
                LoaderOptions.deferred()
                        .withStaleTime(Duration.ofSeconds(10))
                        .withStaleWhileRevalidate(Duration.ofSeconds(10)));
        visit("/7");
        history.follow("/");
        version.set(2);
        after(9999);
        history.follow("/7");
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1");
        assertThat(executor.waiting()).isZero();

        history.follow("/");
        after(1);
        history.follow("/7");
        finishWork();
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1", "7.1 v2");

        history.follow("/");
        after(20_000);
        history.follow("/7");
        assertThat(views()).containsExactly("Shell", "One");
    }

    @Test
    void aFailedRefreshLeavesTheStaleResultShowing() {
        openItems("/", LoaderOptions.deferred().withStaleWhileRevalidate(Duration.ofSeconds(10)));
        visit("/7");
        history.follow("/");
        failure.set(new ArithmeticException());
        visit("/7");
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1");
        assertThat(status()).isEqualTo(NavigationStatus.IDLE);
    }

    @Test
    void theCacheIsBoundedAndDropsTheLeastRecentlyUsed() {
        openItems("/", LoaderOptions.deferred().withStaleTime(Duration.ofHours(1)));
        Stream.of("/1", "/2", "/1", "/3", "/1", "/2").forEach(this::visit);
        assertThat(Events.take("load")).containsExactly("load 1", "load 2", "load 3", "load 2");
    }

    @Test
    void timesThatMeanForEverDoNotOverflow() {
        Duration forever = ChronoUnit.FOREVER.getDuration();
        openItems(
                "/",
                LoaderOptions.deferred()
                        .withStaleTime(forever)
                        .withStaleWhileRevalidate(forever)
                        .withTimeout(forever));
        visit("/7");
        visit("/");
        after(Duration.ofDays(365).toMillis());
        visit("/7");
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1");
        assertThat(Events.take("load")).containsExactly("load 7");
    }
}
