package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.support.DeferredItems;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What shows while a deferred loader runs, and when. */
class PendingViewsTest extends DeferredItems {

    @Test
    void aQuickLoadNeverShowsThePendingView() {
        openItems("/");
        history.follow("/7");
        after(199);
        assertThat(views()).containsExactly("Shell", "One");
        assertThat(status()).isEqualTo(NavigationStatus.LOADING);
        assertThat(history.url()).isEqualTo("/");
        finishWork();
        assertThat(views()).containsExactly("Shell", "Reader");
        assertThat(status()).isEqualTo(NavigationStatus.IDLE);
        assertThat(Events.take("new Spinner")).isEmpty();
    }

    @Test
    void aSlowLoadShowsThePendingViewForItsMinimumAndMakesOneEntry() {
        openItems("/");
        history.follow("/7");
        after(200);
        assertThat(views()).containsExactly("Shell", "Spinner");
        assertThat(history.url()).isEqualTo("/7");
        finishWork();
        after(399);
        assertThat(views()).containsExactly("Shell", "Spinner");
        after(1);
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1");
        assertThat(history.entries()).containsExactly("/", "/7");
        assertThat(Events.take("leave One")).hasSize(1);
    }

    @Test
    void aNewerNavigationCancelsOlderWork() {
        openItems("/");
        history.follow("/7");
        history.follow("/8");
        executor.run(1);
        history.roundTrip();
        finishWork();
        assertThat(view(Reader.class).heard).containsExactly("8.1 v1");
        assertThat(Events.take("load")).containsExactly("load 8");
        assertThat(history.entries()).containsExactly("/", "/8");
    }

    @Test
    void backFromAPendingViewReturnsAndTheLoadIsDropped() {
        openItems("/");
        history.follow("/7");
        after(200);
        history.back();
        finishWork();
        after(400);
        assertThat(views()).containsExactly("Shell", "One");
        assertThat(history.entries()).containsExactly("/", "/7");
    }

    @Test
    void aPendingViewGoesOnLoadingIfTheNavigationThatOvertookItIsRefused() {
        openItems("/");
        history.follow("/7");
        after(200);
        view(Shell.class).nav.block(attempt -> true, BlockedNavigation::stay);
        history.follow("/");
        finishWork();
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1");
    }

    @Test
    void backToADeferredRouteLeavesItsEntryAloneWhileItLoads() {
        openItems("/");
        visit("/7");
        history.follow("/");
        history.back();
        assertThat(history.entries()).containsExactly("/", "/7", "/");
        finishWork();
        assertThat(views()).containsExactly("Shell", "Reader");
        assertThat(history.index()).isEqualTo(1);
    }

    @Test
    void aSearchWriteReloadsKeepsTheViewAndTheLastWriteWins() {
        openItems("/");
        visit("/7");
        Reader reader = view(Reader.class);
        reader.nav.setSearchParams(SearchParams.of("page", "2"));
        after(1000);
        assertThat(status()).isEqualTo(NavigationStatus.LOADING);
        reader.nav.setSearchParams(SearchParams.of("page", "3"));
        history.roundTrip();
        executor.run(1);
        finishWork();
        assertThat(view(Reader.class)).isSameAs(reader);
        assertThat(reader.heard).containsExactly("7.1 v1", "7.3 v1");
    }

    @Test
    void aFirstLoadShowsThePendingViewAtOnceAndATimeOutReplacesIt() {
        openItems("/7", LoaderOptions.deferred().withTimeout(Duration.ofSeconds(5)));
        assertThat(views()).containsExactly("Shell", "Spinner");
        after(5000);
        assertThat(view(Oops.class).nav.error()).containsInstanceOf(TimeoutException.class);
        assertThat(history.entries()).containsExactly("/7");
    }

    @Test
    void aRedirectAfterThePendingViewTakesOverItsEntry() {
        openItems("/?x=1");
        history.follow("/7");
        after(200);
        failure.set(Redirect.to(new Home()));
        finishWork();
        assertThat(history.entries()).containsExactly("/?x=1", "/");
    }
}
