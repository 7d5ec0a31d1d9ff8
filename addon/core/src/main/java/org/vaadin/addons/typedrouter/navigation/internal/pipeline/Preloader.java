package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Starts the loaders of a link ahead of its click. Nothing here shows an error or follows a redirect. */
public final class Preloader implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final TargetResolver targets;
    private final Admission admission;
    private final PageLoads loads;
    private final Pipeline pipeline;

    public Preloader(
            Environment environment, TargetResolver targets, Admission admission, PageLoads loads, Pipeline pipeline) {
        this.environment = environment;
        this.targets = targets;
        this.admission = admission;
        this.loads = loads;
        this.pipeline = pipeline;
    }

    /** Does nothing unless the gate would let the user in. */
    public void preload(AppUrl url) {
        pipeline.followUser();
        Target target = targets.resolve(url.path(), true);
        if (target != null
                && !target.isStock()
                && admission.admit(RouteState.of(url, target), environment.caller()) instanceof Allowed allowed) {
            loads.preload(allowed);
        }
    }
}
