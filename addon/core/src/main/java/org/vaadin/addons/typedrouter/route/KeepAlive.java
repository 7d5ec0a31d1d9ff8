package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** When a route's view is kept after the user has left it, and how many of its instances. Immutable. */
public final class KeepAlive {

    /**
     * The user is leaving a view.
     *
     * @param from the view's URL
     * @param to where the user is going
     * @param back whether by going back in the history
     */
    public record Departure(AppUrl from, AppUrl to, boolean back) {}

    private final Predicate<Departure> condition;
    private final int perParams;

    private KeepAlive(Predicate<Departure> condition, int perParams) {
        this.condition = condition;
        this.perParams = perParams;
    }

    /** Keeps the view however it is left. */
    public static KeepAlive always() {
        return when(departure -> true);
    }

    /** Keeps the view unless it is left by going back, as a stack of pages does. */
    public static KeepAlive whenLeavingForward() {
        return when(departure -> !departure.back());
    }

    /** Keeps the view only if it is left by going back. */
    public static KeepAlive whenLeavingBack() {
        return when(Departure::back);
    }

    /** Keeps the view when the condition holds. */
    public static KeepAlive when(Predicate<Departure> condition) {
        return new KeepAlive(requireNonNull(condition, "condition"), 0);
    }

    /**
     * Gives each set of path values an instance of its own, instead of one for the route.
     *
     * @param limit how many are kept; the least recently used goes first
     */
    public KeepAlive perParams(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("The limit must be at least 1, but is " + limit);
        }
        return new KeepAlive(condition, limit);
    }

    /** Tells whether the view is kept on this departure. */
    public boolean keeps(Departure departure) {
        return condition.test(departure);
    }

    /** Tells whether each set of path values has its own instance. */
    public boolean isPerParams() {
        return perParams > 0;
    }

    /** Returns how many instances are kept at most. */
    public int limit() {
        return Math.max(1, perParams);
    }
}
