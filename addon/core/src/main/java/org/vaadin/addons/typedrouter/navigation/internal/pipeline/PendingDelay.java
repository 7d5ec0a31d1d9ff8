package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The timing of one navigation's pending view: not at once, and then not for only a moment. */
final class PendingDelay implements Serializable {

    private static final long serialVersionUID = 1L;

    private @Nullable Instant showAt;
    private @Nullable Instant keepUntil;

    /** When time alone will let the navigation go on, as of its last look. */
    private @Nullable Instant deadline;

    /** Tells whether the old page has stayed long enough. The first call starts the wait. */
    boolean isOver(Instant now, Duration delay) {
        showAt = showAt == null ? now.plus(delay) : showAt;
        return !now.isBefore(showAt);
    }

    void keepViewUntil(Instant time) {
        keepUntil = time;
    }

    boolean mustKeepView(Instant now) {
        return keepUntil != null && now.isBefore(keepUntil);
    }

    /** Notes that the navigation has acted on all that was due at a time. */
    void lookedAt(Instant now) {
        Instant next = keepUntil == null ? showAt : keepUntil;
        deadline = next != null && next.isAfter(now) ? next : null;
    }

    boolean isDue(Instant now) {
        return deadline != null && !now.isBefore(deadline);
    }

    @Nullable
    Instant deadline() {
        return deadline;
    }
}
