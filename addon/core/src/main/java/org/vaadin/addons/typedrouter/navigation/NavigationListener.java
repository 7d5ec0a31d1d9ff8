package org.vaadin.addons.typedrouter.navigation;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;

/** Sees every navigation of every UI, for analytics. It is called with the UI's lock. Search writes are no navigations. */
@FunctionalInterface
public interface NavigationListener {

    /** A navigation has ended. Redirects on its way are part of it. */
    void navigated(NavigationReport report);

    /** A navigation begins. Returns the listener that is told of its end, which can so carry a timer or a span. */
    default NavigationListener started() {
        return this;
    }

    /**
     * The user has got a page at another path than the last. A save, a search write, a redirect on the way, a pending view and a navigation
     * that is cancelled are none.
     */
    default void viewed(PageView page) {}

    /** Returns a listener that hears only of {@linkplain #viewed pages that are seen}. */
    static NavigationListener ofPageViews(Consumer<PageView> counter) {
        requireNonNull(counter, "counter");
        return new NavigationListener() {
            @Override
            public void navigated(NavigationReport report) {
                // Not every navigation is a page view.
            }

            @Override
            public void viewed(PageView page) {
                counter.accept(page);
            }
        };
    }
}
