package org.vaadin.addons.typedrouter.route;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** How a loader runs and how long its result is cached. Immutable. By default nothing is cached. */
public final class LoaderOptions {

    private static final LoaderOptions BLOCKING = new LoaderOptions(false, Duration.ZERO, Duration.ZERO, null);

    private final boolean deferred;
    private final Duration staleTime;
    private final Duration staleWhileRevalidate;
    private final @Nullable Duration timeout;

    private LoaderOptions(
            boolean deferred, Duration staleTime, Duration staleWhileRevalidate, @Nullable Duration timeout) {
        this.deferred = deferred;
        this.staleTime = staleTime;
        this.staleWhileRevalidate = staleWhileRevalidate;
        this.timeout = timeout;
    }

    /** The request waits for the loader, holding the session's lock. This suits quick queries. */
    public static LoaderOptions blocking() {
        return BLOCKING;
    }

    /** The request returns at once, and the route's pending view shows if the loader takes a while. */
    public static LoaderOptions deferred() {
        return new LoaderOptions(true, Duration.ZERO, Duration.ZERO, null);
    }

    /** Sets for how long a result is used again without running the loader. */
    public LoaderOptions withStaleTime(Duration time) {
        return new LoaderOptions(deferred, notNegative(time), staleWhileRevalidate, timeout);
    }

    /** Sets for how long after the stale time a result still shows at once, while a fresh one is fetched. */
    public LoaderOptions withStaleWhileRevalidate(Duration time) {
        return new LoaderOptions(deferred, staleTime, notNegative(time), timeout);
    }

    /** Sets when the loader fails with a {@link TimeoutException}, instead of the application's default. */
    public LoaderOptions withTimeout(Duration time) {
        return new LoaderOptions(deferred, staleTime, staleWhileRevalidate, notNegative(time));
    }

    /** Tells whether the request returns without waiting. */
    public boolean isDeferred() {
        return deferred;
    }

    /** Returns what {@link #withStaleTime} set. */
    public Duration staleTime() {
        return staleTime;
    }

    /** Returns what {@link #withStaleWhileRevalidate} set. */
    public Duration staleWhileRevalidate() {
        return staleWhileRevalidate;
    }

    /** Returns what {@link #withTimeout} set. */
    public Optional<Duration> timeout() {
        return Optional.ofNullable(timeout);
    }

    private static Duration notNegative(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("The time cannot be negative, but is " + time);
        }
        return time;
    }
}
