package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** An interrupt closes the file channel of an embedded database, for everyone. The channel here stands for that. */
class CancelledLoadersTest extends MockApp {

    private static final long PATIENCE_SECONDS = 20;

    private static volatile FileChannel database;
    private static volatile CompletableFuture<LoadContext> started;
    private static volatile CompletableFuture<Void> release;
    private static volatile CompletableFuture<Void> ended;

    private final TestClock clock = new TestClock();

    enum Reason {
        ANOTHER_LINK,
        TIME_OUT,
        CLOSED_TAB,
        SHUTDOWN
    }

    public static class Query implements RouteLoader<Home, String> {
        @Override
        public String load(Home none, LoadContext context) throws IOException {
            try {
                started.complete(context);
                release.join();
                return "read " + database.read(ByteBuffer.allocate(1), 0);
            } finally {
                ended.complete(null);
            }
        }
    }

    @BeforeEach
    void openDatabase(@TempDir Path folder) throws IOException {
        database = FileChannel.open(Files.writeString(folder.resolve("data"), "x"));
        started = new CompletableFuture<>();
        release = new CompletableFuture<>();
        ended = new CompletableFuture<>();
    }

    @AfterEach
    void closeDatabase() throws IOException {
        database.close();
    }

    private LoadContext startLoading(LoaderOptions options) throws Exception {
        configure(settings -> settings.withClock(clock));
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(
                        index(One.class),
                        route("other", Two.class),
                        route("slow", Three.class).loader(Query.class, options)));
        open("/");
        history.follow("/slow");
        return started.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private void cancel(Reason reason) {
        switch (reason) {
            case ANOTHER_LINK -> history.follow("/other");
            case TIME_OUT -> {
                clock.advance(Duration.ofHours(1).toMillis());
                history.roundTrip();
            }
            case CLOSED_TAB -> VaadinSession.getCurrent().removeUI(UI.getCurrent());
            case SHUTDOWN -> VaadinService.getCurrent().destroy();
        }
    }

    private static void finish() throws Exception {
        release.complete(null);
        ended.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    @ParameterizedTest
    @EnumSource
    void theDatabaseStaysOpen(Reason reason) throws Exception {
        startLoading(LoaderOptions.deferred());
        cancel(reason);
        finish();
        assertThat(database.isOpen()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"ANOTHER_LINK", "TIME_OUT"})
    void theLateResultIsDropped(Reason reason) throws Exception {
        startLoading(LoaderOptions.deferred());
        cancel(reason);
        finish();
        history.roundTrip();
        assertThat(views()).containsExactly("Shell", reason == Reason.TIME_OUT ? "Oops" : "Two");
    }

    @ParameterizedTest
    @EnumSource(names = {"ANOTHER_LINK", "TIME_OUT", "CLOSED_TAB"})
    void theLoaderSeesThatItIsCancelledAndIsInterruptedIfItsRouteAsks(Reason reason) throws Exception {
        LoadContext context = startLoading(LoaderOptions.deferred().interruptOnCancel());
        assertThat(context.isCancelled()).isFalse();
        cancel(reason);
        assertThat(context.isCancelled()).isTrue();
        finish();
        assertThat(database.isOpen()).isFalse();
    }

    @Test
    void aTaskDecoratorSeesItToo() throws Exception {
        List<TaskDecorator.Task> tasks = new ArrayList<>();
        configure(settings -> settings.withTaskDecorator(new TaskDecorator() {
            @Override
            public <T> Callable<T> decorate(Task task, Callable<T> work) {
                tasks.add(task);
                return work;
            }
        }));
        startLoading(LoaderOptions.deferred());
        assertThat(tasks.get(0).isCancelled()).isFalse();
        cancel(Reason.ANOTHER_LINK);
        assertThat(tasks.get(0).isCancelled()).isTrue();
        finish();
    }
}
