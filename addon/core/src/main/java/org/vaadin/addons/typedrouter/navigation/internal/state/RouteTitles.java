package org.vaadin.addons.typedrouter.navigation.internal.state;

import java.util.List;
import java.util.function.Supplier;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;

/** Chooses among the titles that a page's routes declare. */
public final class RouteTitles {

    private RouteTitles() {}

    public static boolean exist(RouteState state) {
        return state.target().routes().stream().anyMatch(Node::hasTitle);
    }

    /**
     * Returns the innermost route's, the view's own, an outer route's, or else an empty string.
     *
     * @param ofView gives the title of the view's annotation, or an empty string
     */
    public static String of(RouteState state, SchemaSettings schemas, Supplier<String> ofView) {
        List<RouteMatch> routes = exist(state) ? state.matches(schemas).subList(0, state.shownLevels()) : List.of();
        String title = routes.isEmpty() || state.fallback() != null
                ? ""
                : routes.get(routes.size() - 1).title().orElse("");
        title = title.isEmpty() ? ofView.get() : title;
        for (int level = routes.size() - 1; level >= 0 && title.isEmpty(); level--) {
            title = routes.get(level).title().orElse("");
        }
        return title;
    }
}
