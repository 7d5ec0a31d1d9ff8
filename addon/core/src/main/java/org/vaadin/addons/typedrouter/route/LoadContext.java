package org.vaadin.addons.typedrouter.route;

import java.util.Locale;

/** What a {@link RouteLoader} can ask for while it runs. Applications do not implement this interface. */
public interface LoadContext {

    /** Returns the locale of the UI that asked. */
    Locale locale();

    /**
     * Waits for the result of a loader that is declared before this one, on its route or above it. If that loader has
     * not got a thread yet, it runs on this one, so a full pool cannot deadlock.
     */
    <T> T parent(Class<? extends RouteLoader<?, T>> loader) throws InterruptedException;
}
