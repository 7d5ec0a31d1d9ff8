package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Knows whose a router's views and data are, and sees to it that none of them passes to another user. */
public final class CurrentUser implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final Admission admission;
    private final ViewTree views;
    private final LoaderRunner loaders;
    private @Nullable String name;

    public CurrentUser(Environment environment, Admission admission, ViewTree views, LoaderRunner loaders) {
        this.environment = environment;
        this.admission = admission;
        this.views = views;
        this.loaders = loaders;
    }

    /** Looks who is asking, and returns whether that is another user than before. */
    boolean follow() {
        Caller caller = environment.caller();
        String before = name;
        name = caller == Caller.NOBODY ? name : admission.user(caller);
        if (before == null || before.equals(name)) {
            return false;
        }
        views.forgetUser(!before.isEmpty());
        loaders.dropAll();
        environment.roundTrip().routeChanged();
        return true;
    }

    /** Returns the name of the last user who has asked, or null if none has. A stranger's is empty. */
    public @Nullable String name() {
        return name;
    }
}
