package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.internal.Forwarding;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Says who may see a screen: access control for each of its classes, and then its guards. */
final class Gatekeeper {

    /** What fills a named outlet, and the level that says so. */
    record Panel(int level, Class<? extends Component> type) implements Serializable {}

    private final UiRouter router;
    private final Screen screen;

    Gatekeeper(Screen screen) {
        this.router = screen.router;
        this.screen = screen;
    }

    /**
     * Returns the layouts that access control must be asked about besides the view, as Flow 24 does not. A stock route's
     * own layouts are left to Flow, so that an application which does not annotate them keeps working.
     */
    List<Class<? extends Component>> layoutsToCheck() {
        List<Class<? extends Component>> classes = screen.classes();
        return classes.subList(0, Math.max(0, classes.size() - 1)).stream()
                .filter(type -> !screen.target.isStock() || router.app().table().isLayout(type))
                .toList();
    }

    /** Asks access control without acting on the answer. */
    boolean allowed() {
        if (!router.flow.controlsAccess()) {
            return true;
        }
        Passage passage = screen.passage(NavigationTrigger.PROGRAMMATIC, null);
        List<Class<? extends Component>> classes = new ArrayList<>(layoutsToCheck());
        classes.add(passage.view());
        return router.flow.allows(passage, classes);
    }

    /** An error or pending view is a part of its route, so only annotations of its own can deny it. */
    boolean allowsStandIn(Class<? extends Component> type) {
        return !router.flow.declaresAccess(type) || allows(type);
    }

    private boolean allows(Class<? extends Component> type) {
        return !router.flow.controlsAccess()
                || router.flow.allows(screen.passage(NavigationTrigger.PROGRAMMATIC, null), List.of(type));
    }

    /** Returns what fills each named outlet. One that the user may not see stays empty. */
    Map<String, Panel> panels() {
        Map<String, Panel> panels = new LinkedHashMap<>();
        for (Node node :
                screen.nodes().subList(0, Math.min(screen.limit, screen.nodes().size()))) {
            node.outlets().forEach(outlet -> panels.put(outlet.getKey(), new Panel(node.level(), outlet.getValue())));
        }
        panels.values().removeIf(panel -> !allows(panel.type()));
        return panels;
    }

    /** Runs the checks of the outermost routes in order, and throws the first {@link Detour}. */
    void guard(int levels) {
        for (Node node :
                screen.nodes().subList(0, Math.min(levels, screen.nodes().size()))) {
            screen.search().requireValid(node.searches(), node.level());
            node.guards().forEach(guard -> run(guard, node.level()));
        }
    }

    /** Runs the checks of all routes, and then throws if the last has nothing to show. */
    void guard() {
        Matched matched = screen.matched();
        if (matched == null) {
            return;
        }
        guard(matched.chain().size());
        Node last = matched.last();
        if (matched.failure() != null) {
            throw Detour.of(last.level() + 1, matched.failure());
        }
        Forwarding forwarding = last.forwarding();
        if (forwarding != null) {
            try {
                throw forwarding.redirect(matched.values(), router.app().schemas());
            } catch (Throwable redirectOrFailure) {
                // A redirect route has no view, so its target is relative to its parent.
                throw Detour.of(
                        redirectOrFailure instanceof Redirect ? last.level() - 1 : last.level(), redirectOrFailure);
            }
        }
    }

    private void run(Class<? extends RouteGuard> guard, int level) {
        try {
            try {
                Instantiator.get(router.ui).getOrCreate(guard).check(new Context(screen));
            } catch (Redirect redirect) {
                // A guard that sends the user to where they are going has nothing against it.
                if (!router.addresses.resolve(redirect, screen, level).equals(screen.url())) {
                    throw redirect;
                }
            }
        } catch (Throwable thrown) {
            throw Detour.of(level, thrown);
        }
    }

    private record Context(Screen screen) implements GuardContext {

        @Override
        public AppUrl url() {
            return screen.url();
        }

        @Override
        public <P extends Record> P params(Class<P> type) {
            return Matched.read(type, screen.values(), screen.router.app().schemas());
        }

        @Override
        public <S extends Record> S search(Class<S> type) {
            return screen.search().read(type).value();
        }
    }
}
