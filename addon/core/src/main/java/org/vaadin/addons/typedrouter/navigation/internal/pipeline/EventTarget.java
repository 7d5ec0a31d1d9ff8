package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouteParameters;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A navigation as Flow's listeners, observers and access control see it.
 *
 * @param chain the layouts and then the view, outermost first; never empty
 * @param error what the view is to show, if it is one of Flow's error views
 */
public record EventTarget(
        String path,
        SearchParams search,
        List<Class<? extends Component>> chain,
        RouteParameters parameters,
        NavigationTrigger trigger,
        Interrupt.@Nullable FlowError error) {

    public static EventTarget of(RouteState state, NavigationTrigger trigger, Interrupt.@Nullable FlowError error) {
        Target target = state.target();
        return new EventTarget(
                target.path(),
                state.url().search(),
                target.classes().isEmpty() ? List.of(Target.NoView.class) : target.classes(),
                target.flowParameters(),
                trigger,
                error);
    }

    /** Adds the classes of the page under a modal: to listeners such as Spring's route scope, they are still in use. */
    EventTarget over(Target page) {
        Set<Class<? extends Component>> all = new LinkedHashSet<>(page.classes());
        all.removeAll(chain);
        all.addAll(chain);
        return new EventTarget(path, search, List.copyOf(all), parameters, trigger, error);
    }

    public Class<? extends Component> view() {
        return chain.get(chain.size() - 1);
    }
}
