package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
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
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Runs the checks that routes declare: strict search records, guards and redirects. The first objection is thrown as an {@link Interrupt}. */
public final class Guards implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final UrlResolver urls;

    public Guards(Environment environment, UrlResolver urls) {
        this.environment = environment;
        this.urls = urls;
    }

    /** Runs the checks of all routes, and then throws if the last has nothing to show. */
    void run(RouteState state) {
        Matched matched = state.target().matched();
        if (matched == null) {
            return;
        }
        run(state, matched.chain(), SearchReader.of(environment, state));
        Node last = matched.last();
        if (matched.failure() != null) {
            throw Interrupt.of(last.level() + 1, matched.failure());
        }
        Forwarding forwarding = last.forwarding();
        if (forwarding != null) {
            try {
                throw forwarding.redirect(matched.values(), environment.app().schemas());
            } catch (Throwable redirectOrFailure) {
                // A redirect route has no view, so its target is relative to its parent.
                throw Interrupt.of(
                        redirectOrFailure instanceof Redirect ? last.level() - 1 : last.level(), redirectOrFailure);
            }
        }
    }

    void run(RouteState state, List<Node> routes, SearchReader search) {
        for (Node route : routes) {
            requireValid(search, route.searches(), route.level());
            route.guards().forEach(guard -> ask(guard, new Context(environment, state, search), route.level()));
        }
    }

    static void requireValid(SearchReader search, Collection<Class<? extends Record>> types, int level) {
        InvalidSearchException refusal = search.refusal(types);
        if (refusal != null) {
            throw Interrupt.of(level, refusal);
        }
    }

    private void ask(Class<? extends RouteGuard> guard, Context context, int level) {
        try {
            try {
                environment.instantiate(guard).check(context);
            } catch (Redirect redirect) {
                // A guard that sends the user to where they are going has nothing against it.
                if (!urls.resolve(redirect, context.state(), level).equals(context.url())) {
                    throw redirect;
                }
            }
        } catch (Throwable thrown) {
            throw Interrupt.of(level, thrown);
        }
    }

    private record Context(Environment environment, RouteState state, SearchReader reader) implements GuardContext {

        @Override
        public AppUrl url() {
            return state.url();
        }

        @Override
        public <P extends Record> P params(Class<P> type) {
            return Matched.read(
                    type,
                    state.target().values(environment.app().table()),
                    environment.app().schemas());
        }

        @Override
        public <S extends Record> S search(Class<S> type) {
            return reader.read(type).value();
        }
    }
}
