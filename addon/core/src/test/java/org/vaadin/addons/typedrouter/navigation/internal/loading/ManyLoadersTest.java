package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What one page does with many loads. */
class ManyLoadersTest extends MockApp {
    private static final AtomicInteger RUNS = new AtomicInteger();
    private static volatile CountDownLatch answer;

    record Query(@UrlDefault("") String q) {}

    public static class Slow implements RouteLoader.WithSearch<Home, Query, String> {
        @Override
        public String load(Home none, Query query, LoadContext context) throws InterruptedException {
            RUNS.incrementAndGet();
            answer.await();
            return query.q();
        }
    }

    public static class L0 extends Slow {}

    public static class L1 extends Slow {}

    public static class L2 extends Slow {}

    public static class L3 extends Slow {}

    public static class L4 extends Slow {}

    public static class L5 extends Slow {}

    public static class L6 extends Slow {}

    public static class L7 extends Slow {}

    public static class L8 extends Slow {}

    public static class L9 extends Slow {}

    public static class L10 extends Slow {}

    public static class L11 extends Slow {}

    @BeforeEach
    void reset() {
        RUNS.set(0);
        answer = new CountDownLatch(1);
    }

    @SuppressWarnings("unchecked")
    private void openTwelve() {
        RouteNode page = route("page", One.class);
        for (Class<?> loader : ManyLoadersTest.class.getDeclaredClasses()) {
            page = loader.getSuperclass() == Slow.class
                    ? page.loader((Class<Slow>) loader, LoaderOptions.streamed())
                    : page;
        }
        routes(page);
        open("/page");
    }

    @Test
    void aSelectiveInvalidationLooksAtEachRunningLoadOnce() {
        configure(settings -> settings.withExecutor(new ManualExecutor()));
        openTwelve();
        List<Class<?>> asked = new ArrayList<>();
        view(One.class).nav.revalidate(new LoadSelection(inputs -> !asked.add(inputs.loader())));
        assertThat(asked).hasSize(12).doesNotHaveDuplicates();
    }

    @Test
    void loadsPastTheBoundAllGetTheirTurn() {
        openTwelve();
        answer.countDown();
        history.setPatience(Duration.ofSeconds(20));
        assertThat(history.url()).isEqualTo("/page");
        assertThat(view(One.class).nav.data(L11.class).get()).isEmpty();
        assertThat(RUNS).hasValue(12);
    }

    @Test
    @Timeout(60)
    void typingIntoASlowSearchRunsAFewOfItsLoadsAndThenTheLast() throws InterruptedException {
        routes(route("page", One.class).loader(Slow.class, LoaderOptions.streamed()));
        open("/page");
        Navigator nav = view(One.class).nav;
        for (int letters = 1; letters <= 32; letters++) {
            nav.setSearchParams(SearchParams.of("q", "a".repeat(letters)));
            history.roundTrip();
            while (RUNS.get() < Math.min(letters, 4)) {
                Thread.sleep(1);
            }
        }
        answer.countDown();
        history.setPatience(Duration.ofSeconds(20));
        assertThat(history.url()).endsWith("a".repeat(32));
        assertThat(nav.data(Slow.class).get()).hasSize(32);
        assertThat(RUNS.get()).isBetween(5, 6);
    }
}
