package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.spring.Apps.APP;
import static org.vaadin.addons.typedrouter.spring.Apps.decorated;
import static org.vaadin.addons.typedrouter.spring.Apps.settings;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;

class LoaderThreadsTest {

    @Test
    void withBootsDefaultsEachTaskGetsAThread() {
        APP.run(context -> {
            CyclicBarrier all = new CyclicBarrier(50);
            List<FutureTask<Integer>> loaders = new ArrayList<>();
            for (int i = 0; i < all.getParties(); i++) {
                loaders.add(start(context, () -> all.await(30, TimeUnit.SECONDS)));
            }
            for (FutureTask<Integer> loader : loaders) {
                assertThat(loader).succeedsWithin(Duration.ofSeconds(30));
            }
        });
    }

    @Test
    void aPoolSizeBoundsTheThreads() {
        APP.withPropertyValues("typed-router.executor.pool-size=1").run(context -> {
            CountDownLatch asked = new CountDownLatch(1);
            FutureTask<Boolean> first = start(context, () -> asked.await(30, TimeUnit.SECONDS));
            FutureTask<String> second =
                    start(context, () -> Thread.currentThread().getName());
            asked.countDown();
            assertThat(first).succeedsWithin(Duration.ofSeconds(30));
            assertThat(second).succeedsWithin(Duration.ofSeconds(30)).isEqualTo("typed-router-1");
        });
    }

    @Test
    void aLoadThatIsCancelledBeforeItBeginsGivesItsPlaceBack() {
        Executor executor = new BoundedExecutor(task -> {}, 1);
        Job load = new Job(Clock.systemUTC(), false);
        executor.execute(load);
        assertThatThrownBy(() -> executor.execute(() -> {})).isInstanceOf(RejectedExecutionException.class);
        load.stop(new CancellationException());
        assertThatNoException().isThrownBy(() -> executor.execute(() -> {}));
    }

    @Test
    void bootKeepsItsOwnExecutor() {
        APP.run(context -> assertThat(context).getBeanNames(Executor.class).containsExactly("applicationTaskExecutor"));
    }

    @Test
    void theSeparatePoolHasTheApplicationsSpringTaskDecorator() {
        AtomicInteger decorated = new AtomicInteger();
        APP.withBean(org.springframework.core.task.TaskDecorator.class, () -> task -> {
                    decorated.incrementAndGet();
                    return task;
                })
                .run(context -> {
                    assertThat(threadName(context)).startsWith("typed-router-");
                    assertThat(decorated).hasValue(1);
                });
    }

    @Test
    void theSeparatePoolEndsWithTheApplication() {
        APP.run(context -> {
            Executor executor = settings(context).executor().orElseThrow();
            context.close();

            assertThatThrownBy(() -> executor.execute(() -> {})).isInstanceOf(RejectedExecutionException.class);
        });
    }

    @Test
    void bootsPoolIsUsedOnceTheApplicationHasSizedIt() {
        APP.withPropertyValues("spring.task.execution.pool.core-size=16")
                .run(context -> assertThat(threadName(context)).startsWith("task-"));
    }

    @ParameterizedTest
    @CsvSource({"applicationTaskExecutor", "taskExecutor"})
    void theApplicationsOwnTaskExecutorIsUsed(String name) {
        APP.withBean(name, ThreadPoolTaskExecutor.class)
                .run(context -> assertThat(threadName(context)).startsWith(name + "-"));
    }

    @Test
    void anExecutorWithAnotherPurposeIsUsedOnlyIfNamed() {
        var app = APP.withBean("mail", SimpleAsyncTaskExecutor.class, () -> new SimpleAsyncTaskExecutor("mail-"));

        app.run(context -> assertThat(threadName(context)).startsWith("typed-router-"));
        app.withPropertyValues("typed-router.executor.bean-name=mail")
                .run(context -> assertThat(threadName(context)).startsWith("mail-"));
    }

    @Test
    void anUnknownExecutorStopsTheStartUpAndTheKnownOnesAreListed() {
        APP.withPropertyValues("typed-router.executor.bean-name=nope")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("typed-router.executor.bean-name", "nope", "applicationTaskExecutor"));
    }

    @Test
    void tasksPastTheLimitAreRefusedUntilOneEnds() {
        List<Runnable> waiting = new ArrayList<>();
        APP.withBean("taskExecutor", Executor.class, () -> waiting::add)
                .withPropertyValues("typed-router.executor.max-tasks=2")
                .run(context -> {
                    Executor executor = settings(context).executor().orElseThrow();
                    executor.execute(() -> {});
                    executor.execute(() -> {});

                    assertThatThrownBy(() -> executor.execute(() -> {}))
                            .isInstanceOf(RejectedExecutionException.class)
                            .hasMessageContaining("typed-router.executor.max-tasks");

                    waiting.remove(0).run();
                    executor.execute(() -> {});
                    assertThat(waiting).hasSize(2);
                });
    }

    @Test
    void aTaskThatTheExecutorRefusesGivesItsPlaceBack() {
        Executor executor = new BoundedExecutor(
                task -> {
                    throw new RejectedExecutionException("busy");
                },
                1);

        assertThatThrownBy(() -> executor.execute(() -> {})).hasMessage("busy");
        assertThatThrownBy(() -> executor.execute(() -> {})).hasMessage("busy");
    }

    @Test
    void aTaskThatFailsOnTheCallersThreadGivesItsPlaceBackOnce() {
        Executor executor = new BoundedExecutor(Runnable::run, 1);
        assertThatThrownBy(() -> executor.execute(() -> {
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");

        List<String> ran = new ArrayList<>();
        assertThatThrownBy(() -> executor.execute(() -> {
                    ran.add("outer");
                    executor.execute(() -> ran.add("inner"));
                }))
                .isInstanceOf(RejectedExecutionException.class);
        assertThat(ran).containsExactly("outer");
    }

    private static String threadName(ApplicationContext context) throws Exception {
        return start(context, () -> Thread.currentThread().getName()).get(30, TimeUnit.SECONDS);
    }

    private static <T> FutureTask<T> start(ApplicationContext context, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        settings(context).executor().orElseThrow().execute(task);
        return task;
    }
}
