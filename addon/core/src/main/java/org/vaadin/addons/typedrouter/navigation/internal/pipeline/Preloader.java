package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Looks at where a link leads without going there. Nothing here shows an error or follows a redirect. */
public final class Preloader implements Serializable {

    private static final long serialVersionUID = 1L;

    private final TargetResolver targets;
    private final AccessCheck access;
    private final Guards guards;
    private final LoadStep load;

    public Preloader(TargetResolver targets, AccessCheck access, Guards guards, LoadStep load) {
        this.targets = targets;
        this.access = access;
        this.guards = guards;
        this.load = load;
    }

    /** Tells whether access control would let the user in. A route that is not discovered yet counts by its layouts. */
    public boolean canAccess(AppUrl url) {
        Target target = access.isOn() ? targets.resolve(url.path(), false) : null;
        return target == null || access.allows(RouteState.of(url, target));
    }

    public boolean controlsAccess() {
        return access.isOn();
    }

    /** Starts the loaders of a URL, if access control and its guards would let the user in. */
    public void preload(AppUrl url) {
        load.checkUser();
        Target target = targets.resolve(url.path(), true);
        if (target == null || target.isStock()) {
            return;
        }
        RouteState state = RouteState.of(url, target);
        if (!access.allows(state)) {
            return;
        }
        try {
            state = guards.run(state);
        } catch (Interrupt wouldNotShow) {
            return;
        }
        load.preload(state);
    }
}
