package org.vaadin.addons.typedrouter.route.internal;

import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.route.KeepAlive;

/**
 * A {@link KeepAlive} as the router reads it.
 *
 * @param limit how many instances are kept at most
 */
public record KeepPolicy(Predicate<Departure> condition, boolean isPerParams, int limit) implements KeepAlive {

    @Override
    public KeepAlive perParams(int max) {
        if (max < 1) {
            throw new IllegalArgumentException("The limit must be at least 1, but is " + max);
        }
        return new KeepPolicy(condition, true, max);
    }
}
