package org.vaadin.addons.typedrouter.navigation.internal.admission;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * The gate. It decides who may have a route, by whichever way they ask: first URL rules and access control, about the view and each
 * layout, and then the routes' conditions and guards.
 */
public final class Admission implements Serializable {

    private static final long serialVersionUID = 1L;

    private final RouteEnvironment environment;
    private final AccessControl control;
    private final Guards guards;

    public Admission(RouteEnvironment environment, UrlResolver urls, AccessControl control) {
        this.environment = environment;
        this.control = control;
        guards = new Guards(environment, urls);
    }

    /** Decides, and leaves it to the caller to act. */
    public Verdict admit(RouteState state, Caller caller) {
        return admit(state, caller, SearchReader.of(environment, state));
    }

    /** Like {@link #admit(RouteState, Caller)}, for a page that has read its search already. */
    public Verdict admit(RouteState state, Caller caller, SearchReader search) {
        Clearance clearance = caller == Caller.NOBODY ? Clearance.UNKNOWN : clearAccess(state, caller);
        Class<? extends Component> fallback = state.fallback();
        if (clearance == Clearance.UNKNOWN) {
            return new Verdict.Unknown();
        }
        return clearance == Clearance.DENIED || (fallback != null && !allowsFallback(state, fallback, caller))
                ? new Verdict.Denied(null)
                : guard(state, caller, search);
    }

    /**
     * Decides on a navigation, which asks access control through Flow's event. What a listener throws comes out of this.
     *
     * @param checkpoint runs between the listeners and the guards, and may throw too
     */
    public Verdict enter(RouteState state, Caller caller, EnterEvent event, Runnable checkpoint) {
        if (caller == Caller.NOBODY) {
            return new Verdict.Unknown();
        }
        RouteState usual = deniedSpelling(state, caller);
        if (usual != null) {
            return new Verdict.Denied(usual.url());
        }
        boolean eventWouldMissIt = !event.reachesAccessControl() || isLoginElsewhere(state.target());
        if (eventWouldMissIt && clearAccess(state, caller) != Clearance.OPEN) {
            return new Verdict.Denied(null);
        }
        event.enter(questionOf(state), environment.toPublic(state.location().address()));
        checkpoint.run();
        return guard(state, caller, SearchReader.of(environment, state));
    }

    /** Returns a route's {@link Clearance}. It asks access control and the routes' conditions, but no guard. */
    public Clearance clear(RouteState state, Caller caller) {
        Clearance access = clearAccess(state, caller);
        if (access == Clearance.DENIED || !state.target().hasConditions()) {
            return access;
        }
        if (caller == Caller.NOBODY) {
            return Clearance.UNKNOWN;
        }
        Throwable why = guards.whyOff(state);
        if (why != null && !(why instanceof NotFoundException)) {
            environment.app().warnings().conditionFailed(state.target().path(), why);
        }
        return why == null ? access : Clearance.DENIED;
    }

    /** Tells whether any route's {@link Clearance} can be other than open. */
    public boolean mayHideRoutes() {
        return control.controlsAccess() || table().hasConditions();
    }

    /** Like {@link #clear}, whether or not the route is switched off. */
    public Clearance clearAccess(RouteState state, Caller caller) {
        if (!control.hasChecks() || showsNothingOfItsRoutes(state)) {
            return Clearance.OPEN;
        }
        Clearance asSpelled = clearAsSpelled(state, caller);
        return asSpelled != Clearance.DENIED && deniedSpelling(state, caller) != null ? Clearance.DENIED : asSpelled;
    }

    /** Returns the {@link Clearance} of those layouts of a stock route that Flow 24 would not check. */
    public Clearance clearLayouts(RouteState state, Caller caller) {
        List<Class<? extends Component>> layouts = control.controlsAccess() ? layoutsOf(state) : List.of();
        return layouts.isEmpty() ? Clearance.OPEN : ask(AccessQuestion.ofRoute(state, layouts), caller);
    }

    /** Tells whether URL rules admit a request for a routed URL, both as it is spelled and as a link spells it. */
    public boolean mayRequest(AppUrl routed) {
        AppUrl usual = usualSpelling(routed, table());
        return control.mayRequest(routed) && (usual.equals(routed) || control.mayRequest(usual));
    }

    /** Returns a routed URL as a link spells it. */
    public static AppUrl usualSpelling(AppUrl routed, RouteTable table) {
        Matched matched = table.match(routed.path());
        return matched == null || matched.failure() != null
                ? routed
                : routed.withPath(matched.cleanPathAt(matched.last().level(), table));
    }

    /** An error or pending view is a part of its route, so only annotations of its own can deny it. */
    public boolean allowsFallback(RouteState state, Class<? extends Component> type, Caller caller) {
        return !control.declaresAccess(type) || allowsPart(state, type, caller);
    }

    /** Tells whether a target is at the login URL without being the login view. Something else serves that URL, such as an OAuth2 filter. */
    public boolean isLoginElsewhere(Target target) {
        return !target.hasFixedPath() && control.isLoginPath(TargetResolver.canonical(target.path()));
    }

    public boolean controlsAccess() {
        return control.controlsAccess();
    }

    /** See {@link AccessControl#user}. */
    public String user(Caller caller) {
        return control.user(caller);
    }

    RouteTable table() {
        return environment.table();
    }

    private Verdict guard(RouteState asked, Caller caller, SearchReader search) {
        Map<String, Allowed.Panel> panels = panels(asked, caller);
        Guards.Outcome outcome = guards.run(asked, search);
        RouteState state = asked.withProvided(outcome.provided());
        Allowed allowed = new Allowed(this, caller, state, outcome.level(), panels);
        if (outcome.objection() == null) {
            return allowed;
        }
        return Causes.original(outcome.objection()) instanceof Redirect redirect
                ? new Verdict.Redirected(outcome.level(), redirect)
                : new Verdict.Failed(
                        outcome.level(),
                        outcome.objection(),
                        state.refusedAt(outcome.level()),
                        allowed.upTo(outcome.level()));
    }

    private Map<String, Allowed.Panel> panels(RouteState state, Caller caller) {
        Map<String, Allowed.Panel> panels = new LinkedHashMap<>(0);
        for (Node route : state.activeRoutes()) {
            route.outlets()
                    .forEach(
                            outlet -> panels.put(outlet.getKey(), new Allowed.Panel(route.level(), outlet.getValue())));
        }
        panels.values().removeIf(panel -> !allowsPart(state, panel.type(), caller));
        return Collections.unmodifiableMap(panels);
    }

    /** Tells whether the state is an error page with no view or layout of its routes. That is how a denial itself is shown. */
    private static boolean showsNothingOfItsRoutes(RouteState state) {
        return state.isFlowsErrorPage() || (state.fallbackOwner() >= 0 && state.shownLevels() == 0);
    }

    /**
     * Checks the usual spelling of the path too, since a rule for {@code orders/7} must also hold for {@code orders/007}. Returns the state
     * with that spelling if it differs and is denied, and otherwise null.
     */
    private @Nullable RouteState deniedSpelling(RouteState state, Caller caller) {
        Target usual = environment.ownRoutes() == null && control.hasChecks()
                ? state.target().respelled(table())
                : null;
        RouteState respelled = usual == null ? null : RouteState.of(state.url().withPath(usual.path()), usual);
        return respelled != null && clearAsSpelled(respelled, caller) == Clearance.DENIED ? respelled : null;
    }

    private Clearance clearAsSpelled(RouteState state, Caller caller) {
        Clearance clearance = ask(questionOf(state), caller);
        return clearance == Clearance.DENIED || control.mayRequest(state.url()) ? clearance : Clearance.DENIED;
    }

    private boolean allowsPart(RouteState state, Class<? extends Component> type, Caller caller) {
        return !control.controlsAccess() || ask(AccessQuestion.ofPart(state, type), caller) == Clearance.OPEN;
    }

    private Clearance ask(AccessQuestion question, Caller caller) {
        return caller == Caller.NOBODY ? Clearance.UNKNOWN : control.ask(question, caller);
    }

    private AccessQuestion questionOf(RouteState state) {
        List<Class<? extends Component>> all = state.target().classes();
        List<Class<? extends Component>> classes = state.isFlowsErrorPage() ? new ArrayList<>(1) : layoutsOf(state);
        classes.add(all.isEmpty() ? Target.NoView.class : all.get(all.size() - 1));
        return AccessQuestion.ofRoute(state, classes);
    }

    /** A stock route's own layouts are left to Flow, so that an application which does not annotate them keeps working. */
    private List<Class<? extends Component>> layoutsOf(RouteState state) {
        List<Class<? extends Component>> classes = state.target().classes();
        List<Class<? extends Component>> layouts = new ArrayList<>(classes.subList(0, Math.max(0, classes.size() - 1)));
        if (state.target().isStock()) {
            layouts.removeIf(type -> !table().isLayout(type));
        }
        return layouts;
    }
}
