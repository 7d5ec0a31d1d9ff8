package org.vaadin.addons.typedrouter.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Spinner;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Pending views, the cache, preloads and mutations, with the test deciding when work runs and time passes. */
class DeferredLoadersTest extends MockApp {

    private static final AtomicInteger version = new AtomicInteger();
    private static final AtomicReference<RuntimeException> failure = new AtomicReference<>();

    private final TestClock clock = new TestClock();
    private final ManualExecutor executor = new ManualExecutor();

    record Page(@UrlDefault("1") int page) {}

    public static class ItemLoader implements RouteLoader.WithSearch<Item, Page, String> {
        @Override
        public String load(Item item, Page search, LoadContext context) {
            Events.add("load " + item.id());
            if (failure.get() != null) {
                throw failure.get();
            }
            return item.id() + "." + search.page() + " v" + version.get();
        }
    }

    public static class Reader extends Probe {
        final List<String> heard = new ArrayList<>();

        public Reader() {
            nav.data(ItemLoader.class).get();
            nav.data(ItemLoader.class).subscribe(heard::add);
        }
    }

    private void openItems(String url, LoaderOptions options) {
        version.set(1);
        failure.set(null);
        configure(settings -> settings.withClock(clock)
                .withExecutor(executor)
                .withMaxPreloads(2)
                .withMaxCachedResults(2));
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .pendingView(Spinner.class)
                .children(
                        index(Home.class, One.class),
                        redirect("moved", "/1"),
                        route(":id", Item.class, Reader.class).loader(ItemLoader.class, options)));
        open(url);
    }

    private void openItems(String url) {
        openItems(url, LoaderOptions.deferred());
    }

    private void after(long millis) {
        clock.advance(millis);
        history.roundTrip();
    }

    private void finishWork() {
        executor.runAll();
        history.roundTrip();
    }

    private void visit(String url) {
        history.follow(url);
        finishWork();
    }

    private NavigationStatus status() {
        return view(Shell.class).nav.status().get();
    }

    private static void preload(String url) {
        preload(AppUrl.parse(url));
    }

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
    void aPreloadServesOneClickAndIsNeitherRepeatedNorUnlimited() {
        openItems("/");
        Stream.of("/1", "/1", "/2", "/3", "/moved", "/nope").forEach(DeferredLoadersTest::preload);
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

    private void save(List<Submission<Integer>> heard) {
        view(Reader.class).nav.submit(version::incrementAndGet).subscribe(heard::add);
    }

    @Test
    void aMutationRunsOnceForADoubleClickAndThenRevalidates() {
        openItems("/");
        visit("/7");
        List<Submission<Integer>> heard = new ArrayList<>();
        save(heard);
        history.roundTrip();
        save(heard);
        assertThat(status()).isEqualTo(NavigationStatus.SUBMITTING);
        finishWork();
        finishWork();
        assertThat(heard).extracting(Submission::result).containsExactly(Optional.empty(), Optional.of(2));
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1", "7.1 v2");
    }

    @Test
    void whileAMutationRunsTheSameLambdaRunsAgainOnlyWithOtherValues() {
        openItems("/");
        List<String> deleted = new ArrayList<>();
        for (int row : List.of(1, 2, 1)) {
            String name = "row " + row;
            view(One.class).nav.submit(() -> deleted.add(name));
            history.roundTrip();
        }
        finishWork();
        assertThat(deleted).containsExactly("row 1", "row 2");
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

    @Test
    void aMutationsFailureGoesToItsSubscriberOrElseToTheErrorHandler() {
        openItems("/");
        Callable<String> failing = () -> {
            throw new IOException("disk");
        };
        RouteValue<Submission<String>> watched = view(One.class).nav.submit(failing);
        watched.subscribe(submission -> {});
        finishWork();
        assertThat(watched.get().error()).containsInstanceOf(IOException.class);
        assertThat(errors).isEmpty();
        view(One.class).nav.submit(failing);
        finishWork();
        assertThat(takeError()).hasMessage("disk");
    }

    @Test
    void aMutationsRedirectIsFollowedOnlyWhileItsViewShows() {
        openItems("/");
        Callable<String> create = () -> {
            throw Redirect.to(new Item(9));
        };
        view(One.class).nav.submit(create);
        finishWork();
        finishWork();
        assertThat(history.entries()).containsExactly("/", "/9");
        view(Reader.class).nav.submit(create);
        history.follow("/");
        finishWork();
        assertThat(history.url()).isEqualTo("/");
    }
}
