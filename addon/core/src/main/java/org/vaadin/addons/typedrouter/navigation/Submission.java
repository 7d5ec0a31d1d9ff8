package org.vaadin.addons.typedrouter.navigation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a {@linkplain Navigator#submit mutation} has come.
 *
 * @param isRunning whether it has yet to end
 * @param result what it returned; empty while it runs and if it returned null, redirected or failed
 * @param error what it threw, unless that was a redirect
 * @param <T> the result
 */
public record Submission<T extends @Nullable Object>(boolean isRunning, Optional<T> result, Optional<Throwable> error) {

    /** Tells whether it has ended without an error. */
    public boolean isSuccessful() {
        return !isRunning && error.isEmpty();
    }
}
