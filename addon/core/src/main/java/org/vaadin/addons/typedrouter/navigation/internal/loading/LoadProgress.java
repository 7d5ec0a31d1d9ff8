package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.LoadState;

/** A {@link LoadState} that differs after each new run, since an entity can be equal to its own older state. */
public record LoadProgress(
        boolean isLoading, @Nullable Load result, @Nullable Throwable error) {

    public static final LoadProgress IDLE = new LoadProgress(false, null, null);

    @SuppressWarnings("unchecked") // The caller knows the loader.
    public <T> LoadState<T> toState() {
        return new LoadState<>(
                isLoading, Optional.ofNullable(result).map(load -> (T) load.value()), Optional.ofNullable(error));
    }
}
