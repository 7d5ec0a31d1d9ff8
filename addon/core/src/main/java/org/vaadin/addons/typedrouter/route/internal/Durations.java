package org.vaadin.addons.typedrouter.route.internal;

import java.time.Duration;

/** Checks the times that an application sets. */
public final class Durations {

    private static final Duration LONGEST = Duration.ofDays(100 * 365);

    private Durations() {}

    /** Refuses a negative time, and cuts one that means "for ever" to a length that sums do not overflow. */
    public static Duration usable(String name, Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException(name + " cannot be negative, but is " + time);
        }
        return time.compareTo(LONGEST) > 0 ? LONGEST : time;
    }
}
