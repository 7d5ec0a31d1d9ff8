package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Who gets a thread, and in which order. The tasks run on the default pool, each until the test lets it end. */
class SchedulerTest extends MockApp {
    private final BlockingQueue<String> begun = new LinkedBlockingQueue<>();
    private final Map<String, CountDownLatch> ends = new ConcurrentHashMap<>();
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    private record Visitor(RouterApp app, String sessionId) implements RouteEnvironment {
        @Override
        public Locale locale() {
            return Locale.ENGLISH;
        }

        @Override
        public <T> T instantiate(Class<T> type) {
            throw new AssertionError();
        }

        @Override
        public AppUrl entrance() {
            return null;
        }
    }

    private void startWithBound(int bound) {
        configure(settings -> settings.withMaxLoadsPerSession(bound));
        start();
    }

    @AfterEach
    void endAll() {
        jobs.keySet().forEach(this::cancel);
        ends.values().forEach(CountDownLatch::countDown);
    }

    private Job job(String name) {
        ends.put(name, new CountDownLatch(1));
        return jobs.computeIfAbsent(name, first -> new Job(Clock.systemUTC(), false));
    }

    private Callable<String> work(String name) {
        return () -> {
            begun.add(name);
            ends.get(name).await();
            return name;
        };
    }

    private Job load(String session, TaskKind kind, Class<?> loader, String name) {
        Job job = job(name);
        Tasks.startLoad(new Visitor(RouterApp.current(), session), job, kind, loader, "/", work(name));
        return job;
    }

    private Job load(String session, String name) {
        return load(session, TaskKind.BACKGROUND_LOAD, One.class, name);
    }

    private Job mutate(String session, String name) {
        Job job = job(name);
        Tasks.startMutation(new Visitor(RouterApp.current(), session), job, "/" + name, work(name), null);
        return job;
    }

    private void cancel(String name) {
        jobs.get(name).stop(new CancellationException());
    }

    private void end(String name) {
        ends.get(name).countDown();
    }

    private List<String> next(int count) throws InterruptedException {
        List<String> names = new ArrayList<>();
        while (names.size() < count) {
            names.add(requireNonNull(begun.poll(20, TimeUnit.SECONDS), "only these have begun: " + names));
        }
        return names;
    }

    /** A task that was let through by mistake would be among the next to begin, before or beside this one. */
    private void assertBegin(String... names) throws InterruptedException {
        assertThat(next(names.length)).containsExactlyInAnyOrder(names);
        assertThat(begun).isEmpty();
    }

    @Test
    void pastTheBoundWantedLoadsWaitInOrderAndCancelledOnesKeepOnlyAPlaceThatTheyRunIn() throws Exception {
        startWithBound(2);
        load("ann", TaskKind.BACKGROUND_LOAD, Two.class, "a");
        Stream.of("b", "c", "d", "e").forEach(name -> load("ann", name));
        assertBegin("a", "b");
        cancel("a");
        cancel("c");
        load("bob", "other");
        assertBegin("other");
        end("a");
        assertBegin("d");
        end("b");
        assertBegin("e");
        assertThat(jobs.get("c").hasBegun()).isFalse();
    }

    @Test
    void aThousandSupersededLoadsTakeHalfOfTheirSessionsPlacesAndNobodyElses() throws Exception {
        start();
        for (int letter = 0; letter < 1001; letter++) {
            assertThat(load("ann", "q" + letter).isDone()).isFalse();
            if (letter < 4) {
                assertBegin("q" + letter);
            }
            cancel("q" + letter);
        }
        load("ann", "last");
        load("ann", TaskKind.AWAITED_LOAD, Two.class, "her next page");
        mutate("ann", "her save");
        load("bob", "his page");
        assertBegin("her next page", "her save", "his page");
        end("q0");
        assertBegin("last");
    }

    @Test
    void manyUsersWhoWaitHoldUpNeitherALoadNorAMutation() throws Exception {
        start();
        for (int user = 0; user < 40; user++) {
            load("user" + user, TaskKind.AWAITED_LOAD, One.class, "awaited" + user);
            load("user" + user, "deferred" + user);
        }
        assertThat(next(80)).hasSize(80);
        load("bob", TaskKind.AWAITED_LOAD, One.class, "page");
        mutate("bob", "save");
        assertBegin("page", "save");
    }

    @Test
    void preloadsLeaveRoomUntilTheyAreWanted() throws Exception {
        startWithBound(2);
        for (String name : List.of("first", "second")) {
            job(name).setSpeculative(true);
            load("ann", name);
        }
        load("bob", "other");
        assertBegin("first", "other");
        jobs.get("second").setSpeculative(false);
        assertBegin("second");
    }

    @Test
    void documentsWithNoSessionShareABoundForEachLoaderAndAQueueThatEnds() throws Exception {
        startWithBound(1);
        for (int i = 0; i < 2 + Scheduler.MAX_WAITING_DOCUMENTS; i++) {
            assertThat(load(null, TaskKind.AWAITED_LOAD, One.class, "d" + i).isDone())
                    .isFalse();
        }
        assertThat(load(null, TaskKind.AWAITED_LOAD, One.class, "too many")
                        .result()
                        .error())
                .hasMessageContaining("100 documents");
        load(null, TaskKind.AWAITED_LOAD, Two.class, "another loader");
        assertBegin("d0", "d1", "another loader");
    }

    @Test
    void overloadRefusesThoseWhoArePastTheirBoundFirstAndTellsDecorators() {
        List<String> rejected = new ArrayList<>();
        configure(settings -> settings.withExecutor(new ElasticPool(task -> {})).withTaskDecorator(new TaskDecorator() {
            @Override
            public <T> Callable<T> decorate(Task task, Callable<T> work) {
                return work;
            }

            @Override
            public void rejected(Task task) {
                rejected.add(task.pattern());
            }
        }));
        start();
        for (int i = 0; i < Scheduler.MAX_TASKS; i++) {
            assertThat(load(i < Scheduler.MAX_TASKS / 2 ? "ann" : "user" + i, "load" + i)
                            .isDone())
                    .isFalse();
            if (i == Scheduler.MAX_TASKS / 2) {
                assertThat(load("ann", "hers").result().error()).isInstanceOf(RejectedExecutionException.class);
            }
        }
        assertThat(load("bob", "his").result().error()).hasMessageContaining("The server is overloaded: 1000 deferred");
        assertThat(rejected).hasSize(2);
        assertThat(load("bob", TaskKind.AWAITED_LOAD, One.class, "page").isDone())
                .isFalse();
        assertThat(mutate("bob", "save").isDone()).isFalse();
        cancel("load0");
        assertThat(load("bob", "again").isDone()).isFalse();
    }

    @Test
    void anExecutorSeesTheAskingThreadAlsoForALoadThatWaits() throws Exception {
        Set<Thread> asking = ConcurrentHashMap.newKeySet();
        configure(settings -> settings.withExecutor(task -> {
            asking.add(Thread.currentThread());
            new Thread(task).start();
        }));
        startWithBound(1);
        load("ann", "a");
        load("ann", "b");
        assertBegin("a");
        end("a");
        assertBegin("b");
        assertThat(asking).containsExactly(Thread.currentThread());
    }

    @Test
    void aChildThatHasThePlaceRunsItsWaitingParent() throws Exception {
        startWithBound(1);
        Job child = job("child");
        Job parent = job("parent");
        Tasks.startLoad(new Visitor(RouterApp.current(), "ann"), child, TaskKind.AWAITED_LOAD, Two.class, "/", () -> {
            ends.get("child").await();
            return child.lendThreadTo(parent).value();
        });
        Tasks.startLoad(
                new Visitor(RouterApp.current(), "ann"), parent, TaskKind.AWAITED_LOAD, One.class, "/", () -> "result");
        end("child");
        assertThat(child.await(Duration.ofSeconds(20))).isTrue();
        assertThat(child.result().value()).isEqualTo("result");
    }

    @Test
    void aShutdownLogsTheMutationsThatItAbandonsOnce() throws Exception {
        startWithBound(1);
        mutate("ann", "first");
        mutate("ann", "second");
        assertBegin("first");
        try (LogCapture log = new LogCapture()) {
            Scheduler.awaitMutations(RouterApp.current(), Duration.ZERO);
            Scheduler.awaitMutations(RouterApp.current(), Duration.ofDays(1));
            assertThat(log.texts())
                    .satisfiesExactly(
                            line -> assertThat(line).contains("'/first'", "is still running"),
                            line -> assertThat(line).contains("'/second'", "has not begun"));
        }
    }

    @Test
    void withNoSpringAServiceThatHasServedRequestsWaitsForItsMutations() throws Exception {
        start();
        VaadinService service = VaadinService.getCurrent();
        service.requestStart(VaadinRequest.getCurrent(), VaadinResponse.getCurrent());
        VaadinSession.setCurrent(
                UI.getCurrent() == null ? null : UI.getCurrent().getSession());
        Job save = mutate("ann", "save");
        FutureTask<Boolean> savedAtTheEnd = new FutureTask<>(() -> {
            service.destroy();
            return save.isDone();
        });
        Thread container = new Thread(savedAtTheEnd);
        container.start();
        while (container.isAlive() && container.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        end("save");
        assertThat(savedAtTheEnd.get(20, TimeUnit.SECONDS)).isTrue();
    }
}
