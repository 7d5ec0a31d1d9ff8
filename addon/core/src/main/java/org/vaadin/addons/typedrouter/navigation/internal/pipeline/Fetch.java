package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadProgress;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** One loader that runs for a URL which the user has not gone to. It passes the same checks as a navigation there. */
public final class Fetch implements Serializable {

    private static final long serialVersionUID = 1L;

    private final AppUrl url;
    private final Class<?> loader;
    private final SerializablePredicate<Fetch> wanted;

    /** Null until the checks have been made. */
    private transient @Nullable RouteState state;

    private transient @Nullable LoadProgress progress;
    private transient int checkedAt;

    /** @param wanted tells whether anything that shows still waits for it */
    public Fetch(AppUrl url, Class<?> loader, SerializablePredicate<Fetch> wanted) {
        this.url = url;
        this.loader = loader;
        this.wanted = wanted;
    }

    public AppUrl url() {
        return url;
    }

    public LoadProgress progress() {
        return progress == null ? new LoadProgress(true, null, null) : progress;
    }

    Class<?> loader() {
        return loader;
    }

    boolean isWanted() {
        return wanted.test(this);
    }

    /** Returns the state of the URL if it may be loaded, and otherwise null. */
    @Nullable
    RouteState state() {
        return state;
    }

    boolean isChecked(int invalidations) {
        return progress != null && checkedAt == invalidations;
    }

    void update(@Nullable RouteState nextState, LoadProgress nextProgress, int invalidations) {
        state = nextState;
        progress = nextProgress;
        checkedAt = invalidations;
    }

    /** Forgets the result, and lets go of the loads. */
    void reset() {
        state = null;
        progress = null;
    }
}
