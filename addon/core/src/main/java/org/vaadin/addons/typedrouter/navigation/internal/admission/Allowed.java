package org.vaadin.addons.typedrouter.navigation.internal.admission;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadRequest;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;

/**
 * The verdict that loading and building need, and that only the gate can give. It is good for its caller's request alone, so nothing keeps
 * one while it waits.
 */
public final class Allowed implements Verdict {

    /** The content of a named outlet, and the level of the route that gives it. */
    public record Panel(int level, Class<? extends Component> type) {}

    private final Admission gate;
    private final Caller caller;
    private final RouteState state;
    private final int levels;
    private final Map<String, Panel> panels;

    /** @param levels how many routes, from the outside, have let the user in */
    Allowed(Admission gate, Caller caller, RouteState state, int levels, Map<String, Panel> panels) {
        this.gate = gate;
        this.caller = caller;
        this.state = state;
        this.levels = levels;
        this.panels = panels;
    }

    public RouteState state() {
        return state;
    }

    /** Returns what fills each named outlet. One that the user may not see stays empty. */
    public Map<String, Panel> panels() {
        return panels;
    }

    public Allowed withData(LoaderData data) {
        return data == state.data() ? this : new Allowed(gate, caller, state.withData(data), levels, panels);
    }

    /** Returns the verdict on the outer routes alone. */
    public Allowed upTo(int outerLevels) {
        return new Allowed(gate, caller, state.upTo(outerLevels), Math.min(levels, outerLevels), panels);
    }

    /**
     * Returns this verdict for another state of the same route, such as one with an error view. Returns null if the verdict does not cover
     * that state.
     */
    public @Nullable Allowed covering(RouteState next) {
        if (next == state) {
            return this;
        }
        int active = next.activeRoutes().size();
        Class<? extends Component> fallback = next.fallback();
        boolean holds = next.target() == state.target()
                && next.url().search().equals(state.url().search())
                && active <= levels
                && next.provided().agreeAbove(active, state.provided())
                && (fallback == null || fallback == state.fallback() || gate.allowsFallback(next, fallback, caller));
        return holds ? new Allowed(gate, caller, next, levels, panels) : null;
    }

    /** See {@link LoadRequest} for the parameters. */
    public LoadRequest loadRequest(SearchReader search, List<LoaderData> showing, @Nullable Class<?> fetched) {
        return new LoadRequest(
                state.activeRoutes(),
                state.target().values(gate.table()),
                state.loadKey(),
                search::value,
                state.data(),
                showing,
                fetched);
    }
}
