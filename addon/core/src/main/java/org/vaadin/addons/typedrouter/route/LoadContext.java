package org.vaadin.addons.typedrouter.route;

import java.io.Serializable;
import java.util.Locale;

/** What a {@link RouteLoader} can ask for while it runs. Applications do not implement this interface. */
public interface LoadContext {

    /** Returns the locale of the UI that asked. */
    Locale locale();

    /**
     * Tells whether the result is no longer wanted, after a newer navigation, a time-out or the end of the UI. A long
     * loader can look at this between its steps and stop: whatever it then returns or throws is dropped.
     */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Waits for the result of a loader that is declared before this one, on its route or above it. If that loader has
     * not got a thread yet, it runs on this one, so a full pool cannot deadlock.
     *
     * @throws InterruptedException if this loader is cancelled meanwhile
     */
    <T> T parent(Class<? extends RouteLoader<?, T>> loader) throws InterruptedException;

    /**
     * Returns the value that a guard of this route, or of one above it, has {@linkplain GuardContext#provide provided}. The
     * result is used again only while that value stays equal.
     *
     * @throws IllegalStateException if there is none
     */
    default <C extends Serializable> C provided(Class<C> type) {
        throw new IllegalStateException("No guard provides a " + type.getName());
    }
}
