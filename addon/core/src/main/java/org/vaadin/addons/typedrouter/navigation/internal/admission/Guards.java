package org.vaadin.addons.typedrouter.navigation.internal.admission;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.ProvidedValues;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteCondition;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.internal.ConditionSpec;
import org.vaadin.addons.typedrouter.route.internal.Forwarding;
import org.vaadin.addons.typedrouter.route.internal.LoaderSpec;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Runs the checks that routes declare, from the outside in: conditions, strict search records, guards, and at the end a redirect. */
final class Guards implements Serializable {

    private static final long serialVersionUID = 1L;

    private final RouteEnvironment environment;
    private final UrlResolver urls;

    Guards(RouteEnvironment environment, UrlResolver urls) {
        this.environment = environment;
        this.urls = urls;
    }

    /**
     * How far the checks have come.
     *
     * @param objection what has stopped them at the level, or null if nothing has
     */
    record Outcome(
            ProvidedValues provided, int level, @Nullable Throwable objection) {}

    Outcome run(RouteState state, SearchReader search) {
        ProvidedValues values = ProvidedValues.NONE;
        for (Node route : state.activeRoutes()) {
            Throwable refusal = whyOff(route, state, search);
            refusal = refusal == null ? search.refusal(route.searches()) : refusal;
            for (LoaderSpec loader : route.loaders()) {
                refusal = refusal == null && loader.search() != null ? search.unreadable(loader.search()) : refusal;
            }
            if (refusal != null) {
                return new Outcome(values, route.level(), refusal);
            }
            for (Class<? extends RouteGuard> guard : route.guards()) {
                GuardCall call = new GuardCall(environment, state, search, route.level(), values);
                try {
                    ask(guard, call, state, route.level());
                } catch (Throwable thrown) {
                    return new Outcome(values, route.level(), thrown);
                }
                values = call.values();
            }
        }
        Matched matched = state.target().matched();
        // An error view shows in place of whatever is at the end.
        return matched == null || state.fallbackOwner() >= 0
                ? new Outcome(values, state.activeRoutes().size(), null)
                : end(matched, values);
    }

    /** Asks the conditions alone, and returns why a route is switched off, or null if none is. */
    @Nullable
    Throwable whyOff(RouteState state) {
        SearchReader search = SearchReader.of(environment, state);
        for (Node route : state.activeRoutes()) {
            Throwable why = whyOff(route, state, search);
            if (why != null) {
                return why;
            }
        }
        return null;
    }

    private @Nullable Throwable whyOff(Node route, RouteState state, SearchReader search) {
        for (ConditionSpec declared : route.conditions()) {
            try {
                RouteCondition condition = declared.type() == null
                        ? requireNonNull(declared.instance())
                        : environment.instantiate(declared.type());
                if (!condition.holds(new GuardCall(environment, state, search, route.level(), ProvidedValues.NONE))) {
                    return new SwitchedOff(state.target().path());
                }
            } catch (Throwable thrown) {
                return thrown;
            }
        }
        return null;
    }

    private void ask(Class<? extends RouteGuard> guard, GuardContext context, RouteState state, int level) {
        try {
            environment.instantiate(guard).check(context);
        } catch (Redirect redirect) {
            // A redirect to the URL that the user is already going to counts as letting them in.
            if (environment.leadsOutside(redirect)
                    || !urls.resolve(redirect, state, level).equals(context.url())) {
                throw redirect;
            }
        }
    }

    private Outcome end(Matched matched, ProvidedValues values) {
        Node last = matched.last();
        Forwarding forwarding = last.forwarding();
        if (matched.failure() != null || forwarding == null) {
            return new Outcome(values, last.level() + 1, matched.failure());
        }
        try {
            Redirect redirect =
                    forwarding.redirect(matched.values(), environment.app().schemas());
            // A redirect route has no view, so its target is relative to its parent.
            return new Outcome(values, last.level() - 1, last.isPermanent() ? redirect.permanent() : redirect);
        } catch (Throwable thrown) {
            return new Outcome(values, thrown instanceof Redirect ? last.level() - 1 : last.level(), thrown);
        }
    }
}
