package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouteParameters;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A navigation as Flow's listeners, observers and access control see it.
 *
 * @param chain the layouts and then the view, outermost first; never empty
 * @param error what the view is to show, if it is one of Flow's error views
 */
public record Passage(
        String path,
        SearchParams search,
        List<Class<? extends Component>> chain,
        RouteParameters parameters,
        NavigationTrigger trigger,
        Detour.@Nullable FlowError error) {

    public Class<? extends Component> view() {
        return chain.get(chain.size() - 1);
    }
}
