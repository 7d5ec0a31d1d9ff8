package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.PageBuilder;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Asks access control who may see a page, without acting on the answer. */
public final class AccessCheck implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final AccessControl control;

    public AccessCheck(Environment environment, AccessControl control) {
        this.environment = environment;
        this.control = control;
    }

    public boolean isOn() {
        return control.controlsAccess();
    }

    /** Tells whether this thread knows the user. */
    boolean knowsUser() {
        return control.user() != null;
    }

    /**
     * Returns the layouts that access control must be asked about besides the view, as Flow 24 does not. A stock route's
     * own layouts are left to Flow, so that an application which does not annotate them keeps working.
     */
    List<Class<? extends Component>> layoutsToCheck(Target target) {
        return layoutsToCheck(target, environment.table());
    }

    /** Like {@link #layoutsToCheck(Target)}, where there is no UI. */
    public static List<Class<? extends Component>> layoutsToCheck(Target target, RouteTable table) {
        List<Class<? extends Component>> classes = target.classes();
        List<Class<? extends Component>> layouts = new ArrayList<>(classes.subList(0, Math.max(0, classes.size() - 1)));
        if (target.isStock()) {
            layouts.removeIf(type -> !table.isLayout(type));
        }
        return layouts;
    }

    boolean allows(RouteState state) {
        if (!isOn()) {
            return true;
        }
        List<Class<? extends Component>> classes = layoutsToCheck(state.target());
        classes.add(EventTarget.of(state, NavigationTrigger.PROGRAMMATIC, null).view());
        return control.allows(AccessQuestion.ofRoute(state, classes)) && deniedSpelling(state) == null;
    }

    /** Returns the usual spelling of a URL whose values are spelled otherwise, if that is denied, and else null. */
    @Nullable
    AppUrl deniedSpelling(RouteState state) {
        Target usual = isOn() && !environment.isNested() ? state.target().respelled(environment.table()) : null;
        if (usual == null) {
            return null;
        }
        AppUrl url = state.url().withPath(usual.path());
        List<Class<? extends Component>> classes = usual.classes();
        return allows(RouteState.of(url, usual), classes.isEmpty() ? List.of(Target.NoView.class) : classes)
                ? null
                : url;
    }

    boolean allowsLayouts(RouteState state) {
        return !isOn() || allows(state, layoutsToCheck(state.target()));
    }

    /** An error or pending view is a part of its route, so only annotations of its own can deny it. */
    boolean allowsFallback(RouteState state, Class<? extends Component> type) {
        return !control.declaresAccess(type) || allowsPart(state, type);
    }

    /** Returns what fills each named outlet. One that the user may not see stays empty. */
    Map<String, PageBuilder.Panel> panels(RouteState state) {
        Map<String, PageBuilder.Panel> panels = new LinkedHashMap<>();
        for (Node route : state.shownRoutes()) {
            route.outlets()
                    .forEach(outlet ->
                            panels.put(outlet.getKey(), new PageBuilder.Panel(route.level(), outlet.getValue())));
        }
        panels.values().removeIf(panel -> !allowsPart(state, panel.type()));
        return panels;
    }

    private boolean allows(RouteState state, List<Class<? extends Component>> types) {
        return types.isEmpty() || !isOn() || control.allows(AccessQuestion.ofRoute(state, types));
    }

    private boolean allowsPart(RouteState state, Class<? extends Component> type) {
        return !isOn() || control.allows(AccessQuestion.ofPart(state, type));
    }

    /** Tells whether a target is at the login URL without being the login view. Something else, such as an OAuth2 filter, serves that URL. */
    boolean isLoginElsewhere(Target target) {
        return !target.hasFixedPath() && control.isLoginPath(TargetResolver.canonical(target.path()));
    }
}
