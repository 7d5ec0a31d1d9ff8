package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;

/** Sends a loader or a mutation to the executor, wrapped in the application's decorators. If there is no room, its job fails. */
public final class Tasks {

    private Tasks() {}

    public static void startLoad(
            RouteEnvironment environment, Job job, TaskKind kind, Class<?> loader, String pattern, Callable<?> work) {
        start(environment, new Described(Optional.of(loader), pattern, environment.locale(), job), kind, work, null);
    }

    /** Starts a mutation once an earlier job has ended, or for null at once. */
    public static void startMutation(
            RouteEnvironment environment, Job job, String pattern, Callable<?> work, @Nullable Job earlier) {
        start(
                environment,
                new Described(Optional.empty(), pattern, environment.locale(), job),
                TaskKind.MUTATION,
                work,
                earlier);
    }

    private static void start(
            RouteEnvironment environment, Described task, TaskKind kind, Callable<?> work, @Nullable Job earlier) {
        List<TaskDecorator> decorators = environment.settings().taskDecorators();
        Callable<?> decorated = work;
        for (TaskDecorator decorator : decorators) {
            decorated = decorator.decorate(task, decorated);
        }
        Job job = task.job();
        Scheduler scheduler = Scheduler.of(environment.app());
        try {
            job.prepare(decorated, scheduler.reserve(job, kind, environment.sessionId(), task));
        } catch (RejectedExecutionException full) {
            reject(task, full, decorators);
            return;
        }
        if (earlier == null) {
            execute(task, scheduler.executor(), decorators);
        } else {
            earlier.thenAccept(ended -> execute(task, scheduler.executor(), decorators));
        }
    }

    private static void execute(Described task, Executor executor, List<TaskDecorator> decorators) {
        try {
            executor.execute(task.job());
        } catch (RejectedExecutionException full) {
            reject(task, full, decorators);
        } catch (RuntimeException | OutOfMemoryError noThread) {
            task.job().fail(noThread);
        }
    }

    private static void reject(Described task, RejectedExecutionException reason, List<TaskDecorator> decorators) {
        task.job().fail(reason);
        decorators.forEach(decorator -> decorator.rejected(task));
    }

    private record Described(Optional<Class<?>> loader, String pattern, Locale locale, Job job)
            implements TaskDecorator.Task {

        @Override
        public boolean isCancelled() {
            return job.isStopped();
        }
    }
}
