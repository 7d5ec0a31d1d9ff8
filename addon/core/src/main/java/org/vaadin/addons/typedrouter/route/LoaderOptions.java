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
        return new LoadPolicy(false, Duration.ZERO, Duration.ZERO, null);
    }

    /** The request returns at once, and the route's pending view shows if the loader takes a while. */
    static LoaderOptions deferred() {
        return new LoadPolicy(true, Duration.ZERO, Duration.ZERO, null);
    }

    /** Sets for how long a result is used again without running the loader. */
    LoaderOptions withStaleTime(Duration time);

    /** Sets for how long after the stale time a result still shows at once, while a fresh one is fetched. */
    LoaderOptions withStaleWhileRevalidate(Duration time);

    /** Sets when the loader fails with a {@link TimeoutException}, instead of the application's default. */
    LoaderOptions withTimeout(Duration time);
}
