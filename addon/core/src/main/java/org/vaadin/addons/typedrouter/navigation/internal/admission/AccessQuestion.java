package org.vaadin.addons.typedrouter.navigation.internal.admission;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouteParameters;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * What access control is asked: whether the user may see some classes at a URL.
 *
 * @param classes each of them must be allowed; the layouts come first
 * @param mayBeLoginView whether they are the view and the layouts of a route that has this path and no other. Flow lets anyone see
 *     anything at the path of the login URL, which is right for these alone
 * @param stockView the one among them that is the view of a stock route, whose layouts are Flow's to find, or null
 */
public record AccessQuestion(
        String path,
        SearchParams search,
        RouteParameters parameters,
        List<Class<? extends Component>> classes,
        boolean mayBeLoginView,
        @Nullable Class<? extends Component> stockView) {

    /** Asks about a route's own view and layouts. */
    static AccessQuestion ofRoute(RouteState state, List<Class<? extends Component>> classes) {
        Target target = state.target();
        return new AccessQuestion(
                target.path(),
                state.url().search(),
                target.flowParameters(),
                classes,
                target.hasFixedPath(),
                target.isStock() && target.levels() > 0 ? target.viewAt(target.levels() - 1) : null);
    }

    /** Asks about something else that shows on a route's page. */
    static AccessQuestion ofPart(RouteState state, Class<? extends Component> type) {
        Target target = state.target();
        return new AccessQuestion(
                target.path(), state.url().search(), target.flowParameters(), List.of(type), false, null);
    }

    /** Moves the question of a nested router to the page that it is on, as its own paths mean nothing to URL rules. */
    public AccessQuestion on(RouteState page) {
        return new AccessQuestion(page.target().path(), page.url().search(), parameters, classes, false, null);
    }
}
