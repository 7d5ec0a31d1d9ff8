package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;

/** Sends a loader or a mutation to the executor, wrapped in the application's decorators. */
public final class Tasks {

    private Tasks() {}

    /**
     * Starts a job.
     *
     * @param loader null for a mutation
     * @param earlier a job that must have ended first, or null
     */
    public static <T extends @Nullable Object> void start(
            RouteEnvironment environment,
            Job job,
            @Nullable Class<?> loader,
            String pattern,
            Callable<T> work,
            @Nullable Job earlier) {
        Described task = new Described(Optional.ofNullable(loader), pattern, environment.locale(), job);
        Callable<T> decorated = work;
        for (TaskDecorator decorator : environment.settings().taskDecorators()) {
            decorated = decorator.decorate(task, decorated);
        }
        job.start(decorated, environment.app().executor(), earlier);
    }

    private record Described(Optional<Class<?>> loader, String pattern, Locale locale, Job job)
            implements TaskDecorator.Task {
        @Override
        public boolean isCancelled() {
            return job.isStopped();
        }
    }
}
