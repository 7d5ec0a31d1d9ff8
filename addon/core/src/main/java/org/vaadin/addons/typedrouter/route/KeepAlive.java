package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.route.internal.KeepPolicy;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * When a route's view is kept after the user has left it, and how many of its instances. Immutable. Applications do not
 * implement this interface.
 */
public interface KeepAlive {

    /**
     * The user is leaving a view.
     *
     * @param from the view's URL
     * @param to where the user is going
     * @param back whether by going back in the history
     */
    record Departure(AppUrl from, AppUrl to, boolean back) {}

    /** Keeps the view however it is left. */
    static KeepAlive always() {
        return when(departure -> true);
    }

    /** Keeps the view unless it is left by going back, as a stack of pages does. */
    static KeepAlive whenLeavingForward() {
        return when(departure -> !departure.back());
    }

    /** Keeps the view only if it is left by going back. */
    static KeepAlive whenLeavingBack() {
        return when(Departure::back);
    }

    /** Keeps the view when the condition holds. */
    static KeepAlive when(Predicate<Departure> condition) {
        return new KeepPolicy(requireNonNull(condition, "condition"), false, 1);
    }

    /**
     * Gives each set of path values an instance of its own, instead of one for the route.
     *
     * @param limit how many are kept; the least recently used goes first
     */
    KeepAlive perParams(int limit);
}
