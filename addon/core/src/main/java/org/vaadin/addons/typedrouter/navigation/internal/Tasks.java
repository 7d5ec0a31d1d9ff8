package org.vaadin.addons.typedrouter.navigation.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;

/** Sends a loader or a mutation to the executor, wrapped in the application's decorators. */
final class Tasks {

    private Tasks() {}

    static <T extends @Nullable Object> void start(
            UiRouter router, Job job, @Nullable Class<?> loader, String pattern, Callable<T> work) {
        Described task = new Described(Optional.ofNullable(loader), pattern, router.ui.getLocale(), job);
        Callable<T> decorated = work;
        for (TaskDecorator decorator : router.app().settings().taskDecorators()) {
            decorated = decorator.decorate(task, decorated);
        }
        job.start(decorated, router.app().executor());
    }

    private record Described(Optional<Class<?>> loader, String pattern, Locale locale, Job job)
            implements TaskDecorator.Task {
        @Override
        public boolean isCancelled() {
            return job.isStopped();
        }
    }
}
