package org.vaadin.addons.typedrouter.navigation;

import java.util.Optional;

/**
 * How far a loader has come.
 *
 * @param isLoading whether it is running
 * @param data its result. While it runs again for fresh data, this is the result from before
 * @param error why it has no result
 * @param <T> the data
 */
public record LoadState<T>(boolean isLoading, Optional<T> data, Optional<Throwable> error) {}
