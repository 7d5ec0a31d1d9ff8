package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.ProvidedValues;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.internal.Forwarding;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/** Runs the checks that routes declare: strict search records, guards and redirects. The first objection is thrown as an {@link Interrupt}. */
public final class Guards implements Serializable {

    private static final long serialVersionUID = 1L;

    private final RouteEnvironment environment;
    private final UrlResolver urls;

    public Guards(RouteEnvironment environment, UrlResolver urls) {
        this.environment = environment;
        this.urls = urls;
    }

    /** Like {@link #run(RouteState, Consumer)}, and returns the state with what the guards have provided. */
    public RouteState run(RouteState state) {
        AtomicReference<ProvidedValues> provided = new AtomicReference<>(ProvidedValues.NONE);
        run(state, provided::set);
        return state.withProvided(requireNonNull(provided.get()));
    }

    /**
     * Runs the checks of all routes, and then throws if the last has nothing to show.
     *
     * @param provided is told all that guards have provided so far, which the layouts around an error view need too
     */
    void run(RouteState state, Consumer<ProvidedValues> provided) {
        Matched matched = state.target().matched();
        if (matched == null) {
            return;
        }
        run(state, matched.chain(), SearchReader.of(environment, state), provided);
        Node last = matched.last();
        if (matched.failure() != null) {
            throw Interrupt.of(last.level() + 1, matched.failure());
        }
        Forwarding forwarding = last.forwarding();
        if (forwarding != null) {
            try {
                Redirect redirect =
                        forwarding.redirect(matched.values(), environment.app().schemas());
                throw last.isPermanent() ? redirect.permanent() : redirect;
            } catch (Throwable redirectOrFailure) {
                // A redirect route has no view, so its target is relative to its parent.
                throw Interrupt.of(
                        redirectOrFailure instanceof Redirect ? last.level() - 1 : last.level(), redirectOrFailure);
            }
        }
    }

    void run(RouteState state, List<Node> routes, SearchReader search, Consumer<ProvidedValues> provided) {
        ProvidedValues values = ProvidedValues.NONE;
        for (Node route : routes) {
            requireValid(search, route.searches(), route.level());
            for (Class<? extends RouteGuard> guard : route.guards()) {
                GuardCall call = new GuardCall(environment, state, search, route.level(), values);
                ask(guard, call, state, route.level());
                values = call.values();
                provided.accept(values);
            }
        }
    }

    static void requireValid(SearchReader search, Collection<Class<? extends Record>> types, int level) {
        InvalidSearchException refusal = search.refusal(types);
        if (refusal != null) {
            throw Interrupt.of(level, refusal);
        }
    }

    private void ask(Class<? extends RouteGuard> guard, GuardContext context, RouteState state, int level) {
        try {
            try {
                environment.instantiate(guard).check(context);
            } catch (Redirect redirect) {
                // A guard that sends the user to where they are going has nothing against it.
                if (environment.leadsOutside(redirect)
                        || !urls.resolve(redirect, state, level).equals(context.url())) {
                    throw redirect;
                }
            }
        } catch (Throwable thrown) {
            throw Interrupt.of(level, thrown);
        }
    }
}
