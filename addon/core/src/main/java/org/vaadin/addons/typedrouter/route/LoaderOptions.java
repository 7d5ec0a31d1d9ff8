package org.vaadin.addons.typedrouter.route;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.vaadin.addons.typedrouter.route.internal.LoadPolicy;

/**
 * How a loader runs and how long its result is cached. Immutable. By default nothing is cached. Applications do not
 * implement this interface.
 */
public interface LoaderOptions {

    /** The request waits for the loader, holding the session's lock. This suits quick queries. */
    static LoaderOptions blocking() {
        return new LoadPolicy(LoadPolicy.Mode.BLOCKING, Duration.ZERO, Duration.ZERO, null, false);
    }

    /** The request returns at once, and the route's pending view shows if the loader takes a while. */
    static LoaderOptions deferred() {
        return new LoadPolicy(LoadPolicy.Mode.DEFERRED, Duration.ZERO, Duration.ZERO, null, false);
    }

    /**
     * The page shows without waiting for the loader, and an {@code Await} component in it shows the result when it comes. A
     * failure concerns that component alone.
     */
    static LoaderOptions streamed() {
        return new LoadPolicy(LoadPolicy.Mode.STREAMED, Duration.ZERO, Duration.ZERO, null, false);
    }

    /** Sets for how long a result is used again without running the loader. */
    LoaderOptions withStaleTime(Duration time);

    /** Sets for how long after the stale time a result still shows at once, while a fresh one is fetched. */
    LoaderOptions withStaleWhileRevalidate(Duration time);

    /** Sets when the loader fails with a {@link TimeoutException}, instead of the application's default. */
    LoaderOptions withTimeout(Duration time);

    /**
     * Interrupts the loader's thread when it is {@linkplain LoadContext#isCancelled() cancelled}. Use it only for code
     * that is known to survive that, such as an HTTP call: an interrupt closes file channels, and with them an embedded
     * database such as H2, for all users.
     */
    default LoaderOptions interruptOnCancel() {
        throw new UnsupportedOperationException("Start with LoaderOptions.blocking() or deferred()");
    }
}
