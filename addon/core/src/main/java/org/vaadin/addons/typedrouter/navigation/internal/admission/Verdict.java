package org.vaadin.addons.typedrouter.navigation.internal.admission;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The gate's answer. */
public sealed interface Verdict permits Allowed, Verdict.Denied, Verdict.Redirected, Verdict.Failed, Verdict.Unknown {

    /**
     * Access control refuses the user.
     *
     * @param usualUrl the URL as a link spells it, if only that spelling is refused
     */
    record Denied(@Nullable AppUrl usualUrl) implements Verdict {}

    /** A guard or a route sends the user elsewhere. The target is relative to the route at the level. */
    record Redirected(int level, Redirect redirect) implements Verdict {}

    /**
     * A guard has thrown, a strict search is invalid, or the routes have nothing to show.
     *
     * @param state has what the guards before it have provided
     * @param above the verdict on the routes outside the level, which can show around an error view
     */
    record Failed(int level, Throwable thrown, RouteState state, Allowed above) implements Verdict {

        public Throwable cause() {
            return Causes.original(thrown);
        }
    }

    /** See {@link Clearance#UNKNOWN}. */
    record Unknown() implements Verdict {}
}
