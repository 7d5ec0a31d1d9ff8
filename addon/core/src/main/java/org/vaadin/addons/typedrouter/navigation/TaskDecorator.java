package org.vaadin.addons.typedrouter.navigation;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Carries context, such as the user or a trace, from the request to the thread of a loader or a mutation. */
@FunctionalInterface
public interface TaskDecorator {

    /** What is about to run. Applications do not implement this interface. */
    interface Task {

        /** Returns the loader's class, or nothing for a mutation. */
        Optional<Class<?>> loader();

        /** Returns the pattern of the route that it runs for. */
        String pattern();

        /** Returns the UI's locale. */
        Locale locale();

        /** Tells whether a loader's result is no longer wanted. A mutation is never cancelled. */
        default boolean isCancelled() {
            return false;
        }
    }

    /**
     * Wraps the work. This is called on the request's thread, and the result on another, which it must leave as it found
     * it.
     */
    <T extends @Nullable Object> Callable<T> decorate(Task task, Callable<T> work);

    /** A task has failed without running, because the server is overloaded or is stopping. */
    default void rejected(Task task) {}
}
