package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;

/** The timing of a pending view: not at once, and then not for only a moment. */
final class Waiting implements Serializable {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;
    private @Nullable Instant showAt;
    private @Nullable Instant keepUntil;

    Waiting(UiRouter router) {
        this.router = router;
    }

    void reset() {
        showAt = null;
        keepUntil = null;
    }

    /** Returns the screen to show while a level is loading, or null while the old page is to stay. */
    @Nullable
    Screen pendingScreen(Screen plan, int level) {
        RouterSettings settings = router.app().settings();
        Instant now = router.now();
        if (showAt == null) {
            showAt = router.stage.blank ? now : now.plus(settings.pendingDelay());
        }
        if (now.isBefore(showAt) || level < plan.modalLevel) {
            return null;
        }
        Class<? extends Component> view = Boundaries.pendingView(plan, level);
        if (view == null && !router.stage.blank) {
            return null;
        }
        Screen screen = plan.copy();
        screen.limit = level;
        screen.standIn = view;
        screen.pending = true;
        keepUntil = view == null ? null : now.plus(settings.pendingMinimum());
        return screen;
    }

    boolean mustKeepPendingView() {
        return keepUntil != null && router.now().isBefore(keepUntil);
    }

    @Nullable
    Instant deadline() {
        Instant next = keepUntil == null ? showAt : keepUntil;
        return next != null && next.isAfter(router.now()) ? next : null;
    }
}
