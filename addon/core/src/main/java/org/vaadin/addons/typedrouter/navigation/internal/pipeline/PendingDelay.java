package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;

/** The timing of one navigation's pending view: not at once, and then not for only a moment. */
final class PendingDelay implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private @Nullable Instant showAt;
    private @Nullable Instant keepUntil;

    PendingDelay(Environment environment) {
        this.environment = environment;
    }

    /** Tells whether the old page has stayed long enough. The first call starts the wait. */
    boolean isOver(boolean nothingShows) {
        Instant now = environment.now();
        if (showAt == null) {
            showAt = nothingShows ? now : now.plus(environment.settings().pendingDelay());
        }
        return !now.isBefore(showAt);
    }

    void viewShown() {
        keepUntil = environment.now().plus(environment.settings().pendingMinimum());
    }

    boolean mustKeepView() {
        return keepUntil != null && environment.now().isBefore(keepUntil);
    }

    @Nullable
    Instant deadline() {
        Instant next = keepUntil == null ? showAt : keepUntil;
        return next != null && next.isAfter(environment.now()) ? next : null;
    }
}
