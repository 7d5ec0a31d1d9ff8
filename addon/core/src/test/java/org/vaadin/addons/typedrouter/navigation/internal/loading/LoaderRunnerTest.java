package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** Loaders that the request waits for, on real threads. */
class LoaderRunnerTest extends MockApp {

    private static final long PATIENCE_SECONDS = 20;

    interface Work {
        String run(long id, LoadContext context) throws Exception;
    }

    private static volatile Work outer;
    private static volatile Work inner;

    record Sort(@UrlDefault("name") String sort) {}

    public static class OuterLoader implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) throws Exception {
            Events.add("load outer " + item.id());
            return outer.run(item.id(), context);
        }
    }

    public static class InnerLoader implements RouteLoader.WithSearch<Home, Sort, String> {
        @Override
        public String load(Home none, Sort search, LoadContext context) throws Exception {
            Events.add("load inner " + search.sort());
            return inner.run(0, context) + " by " + search.sort();
        }
    }

    public static class Reader extends Probe {
        final String atFirst = nav.data(OuterLoader.class).get() + ", "
                + nav.data(InnerLoader.class).get();
        final List<String> heard = new ArrayList<>();

        public Reader() {
            nav.data(OuterLoader.class).subscribe(this::setText);
            nav.data(InnerLoader.class).subscribe(heard::add);
        }
    }

    @BeforeEach
    void answerAtOnce() {
        outer = (id, context) -> "item " + id;
        inner = (id, context) -> "list";
    }

    private void openItems(String url, LoaderOptions options) {
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .notFoundView(Missing.class)
                .children(
                        index(Home.class, One.class),
                        route(":id", Item.class, Inner.class)
                                .loader(OuterLoader.class, options)
                                .title(match -> match.data(OuterLoader.class))
                                .children(index(Reader.class).loader(InnerLoader.class), route("other", Two.class))));
        open(url);
    }

    private void openItems(String url) {
        openItems(url, LoaderOptions.blocking());
    }

    @Test
    void allLoadersOfAMatchRunTogetherAndTheirDataIsReadyInTheConstructor() {
        CyclicBarrier both = new CyclicBarrier(2);
        outer = (id, context) -> "item " + (both.await(PATIENCE_SECONDS, TimeUnit.SECONDS) >= 0 ? id : 0);
        inner = (id, context) -> both.await(PATIENCE_SECONDS, TimeUnit.SECONDS) >= 0
                ? context.locale().toString()
                : "";
        openItems("/7");
        assertThat(view(Reader.class).atFirst).isEqualTo("item 7, en by name");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("item 7");
    }

    @Test
    void aChildGetsItsParentsResultEvenIfThePoolNeverRunsTheParent() {
        AtomicInteger tasks = new AtomicInteger();
        configure(settings -> settings.withExecutor(task -> {
            if (tasks.incrementAndGet() % 2 == 0) {
                new Thread(task).start();
            }
        }));
        inner = (id, context) -> "list of " + context.parent(OuterLoader.class);
        openItems("/7");
        assertThat(view(Reader.class).heard).containsExactly("list of item 7 by name");
        history.follow("/8");
        assertThat(view(Reader.class).heard).last().isEqualTo("list of item 8 by name");
    }

    @Test
    void aLoaderRunsAgainOnlyWhenWhatItDeclaresChangesOrOnRevalidation() {
        openItems("/7");
        Reader reader = view(Reader.class);
        Events.clear();
        reader.nav.setSearchParams(p -> p.with("unrelated", "1"));
        history.roundTrip();
        assertThat(Events.take()).isEmpty();
        reader.nav.setSearchParams(p -> p.with("sort", "price"));
        history.roundTrip();
        assertThat(Events.take()).containsExactly("load inner price");
        history.follow("/8?sort=price");
        assertThat(Events.take("load")).containsExactly("load outer 8");
        reader.nav.revalidate();
        history.roundTrip();
        assertThat(Events.take()).containsExactlyInAnyOrder("load outer 8", "load inner price");
        assertThat(reader.heard).containsExactly("list by name", "list by price", "list by price");
        history.follow("/8/other");
        assertThat(Events.take("load")).isEmpty();
    }

    @Test
    void theOutermostFailureWinsEvenIfItComesLast() {
        CountDownLatch innerFailed = new CountDownLatch(1);
        IOException cause = new IOException("database");
        outer = (id, context) -> {
            innerFailed.await();
            throw cause;
        };
        inner = (id, context) -> {
            innerFailed.countDown();
            throw new ArithmeticException();
        };
        openItems("/7");
        assertThat(views()).containsExactly("Shell", "Oops");
        assertThat(view(Oops.class).nav.error()).containsSame(cause);
        answerAtOnce();
        view(Oops.class).nav.retry();
        assertThat(views()).containsExactly("Shell", "Inner", "Reader");
    }

    @Test
    void aFailureAfterASearchWriteShowsTheErrorViewAndBackRecovers() {
        openItems("/7");
        inner = (id, context) -> {
            throw new ArithmeticException();
        };
        view(Reader.class).nav.setSearchParams(p -> p.with("sort", "x"));
        assertThat(history.entries()).containsExactly("/7", "/7?sort=x");
        assertThat(views()).containsExactly("Shell", "Inner", "Oops");
        answerAtOnce();
        history.back();
        assertThat(views()).containsExactly("Shell", "Inner", "Reader");
    }

    @Test
    void aLoaderCanRedirectOrSayNotFound() {
        outer = (id, context) -> {
            throw id == 1 ? Redirect.to(new Home()) : new NotFoundException();
        };
        openItems("/1");
        assertThat(history.entries()).containsExactly("/");
        history.follow("/2");
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @Test
    void aTimeOutReachesTheErrorViewAndInterruptsALoaderThatAsksForIt() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch interrupted = new CountDownLatch(1);
        configure(settings -> settings.withExecutor(task -> {
            new Thread(task).start();
            assertDoesNotThrow(() -> started.await());
        }));
        outer = (id, context) -> {
            try {
                started.countDown();
                new CountDownLatch(1).await();
                return "never";
            } finally {
                interrupted.countDown();
            }
        };
        openItems("/7/other", LoaderOptions.blocking().interruptOnCancel().withTimeout(Duration.ZERO));
        assertThat(view(Oops.class).nav.error().orElseThrow())
                .isInstanceOf(TimeoutException.class)
                .hasMessageContaining("OuterLoader");
        assertThat(interrupted.await(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aFullExecutorAndANullResultAreClearErrors() {
        AtomicBoolean full = new AtomicBoolean(true);
        configure(settings -> settings.withExecutor(task -> {
            if (full.getAndSet(false)) {
                throw new RejectedExecutionException("full");
            }
            task.run();
        }));
        outer = (id, context) -> null;
        openItems("/7/other");
        assertThat(view(Oops.class).nav.error().orElseThrow()).hasMessage("full");
        view(Oops.class).nav.retry();
        assertThat(view(Oops.class).nav.error().orElseThrow()).hasMessageContaining("OuterLoader returned null");
    }

    @Test
    void aDecoratorCarriesContextFromTheRequestsThread() {
        ThreadLocal<String> tenant = new ThreadLocal<>();
        configure(settings -> settings.withTaskDecorator(new TaskDecorator() {
            @Override
            public <T> Callable<T> decorate(Task task, Callable<T> work) {
                String caller = tenant.get() + " at " + task.pattern();
                return () -> {
                    tenant.set(caller);
                    return work.call();
                };
            }
        }));
        tenant.set("acme");
        outer = (id, context) -> tenant.get();
        openItems("/7/other");
        assertThat(view(Two.class).nav.data(OuterLoader.class).get()).isEqualTo("acme at /:id");
    }
}
