package org.vaadin.addons.typedrouter.route.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.LoaderOptions;

/**
 * {@link LoaderOptions} as the router reads them.
 *
 * @param timeout null for the application's default
 */
public record LoadPolicy(
        Mode mode,
        Duration staleTime,
        Duration staleWhileRevalidate,
        @Nullable Duration timeout,
        boolean interrupts) implements LoaderOptions {

    /** What waits for the loader: the request, the navigation, or only a part of the page. */
    public enum Mode {
        BLOCKING,
        DEFERRED,
        STREAMED
    }

    @Override
    public LoaderOptions withStaleTime(Duration time) {
        return new LoadPolicy(mode, Durations.usable("staleTime", time), staleWhileRevalidate, timeout, interrupts);
    }

    @Override
    public LoaderOptions withStaleWhileRevalidate(Duration time) {
        return new LoadPolicy(mode, staleTime, Durations.usable("staleWhileRevalidate", time), timeout, interrupts);
    }

    @Override
    public LoaderOptions withTimeout(Duration time) {
        return new LoadPolicy(mode, staleTime, staleWhileRevalidate, Durations.usable("timeout", time), interrupts);
    }

    @Override
    public LoaderOptions interruptOnCancel() {
        return new LoadPolicy(mode, staleTime, staleWhileRevalidate, timeout, true);
    }
}
