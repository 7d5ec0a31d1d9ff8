package org.vaadin.addons.typedrouter.navigation.internal.state;

import com.vaadin.flow.router.NotFoundException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.ViewTitles;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Chooses among the titles that a page's routes declare. */
public final class RouteTitles {

    private RouteTitles() {}

    public static boolean exist(RouteState state) {
        return state.target().routes().stream().anyMatch(Node::hasTitle);
    }

    /** Tells whether the view's class has a title annotation. It does not work out the title, which could run the application's code. */
    public static boolean isAnnotated(RouteState state) {
        Class<?> view = innermostView(state);
        return view != null
                && Stream.of(view.getAnnotations())
                        .anyMatch(each -> each.annotationType().getSimpleName().endsWith("PageTitle"));
    }

    /**
     * Returns the innermost route's, the view's own, an outer route's, or else an empty string.
     *
     * @param asksView whether the view's own counts
     */
    public static String of(RouteState state, RouterApp app, boolean asksView) {
        if (state.isPending() && !isAnnotated(state)) {
            return of(RouteState.of(state.url(), state.target()).withData(state.data()), app, asksView);
        }
        // A route's title holds for its own not-found view too.
        int levels = state.error() instanceof NotFoundException
                ? Math.max(state.shownLevels(), state.fallbackOwner() + 1)
                : state.shownLevels();
        List<RouteMatch> routes = exist(state) ? state.matches(app.schemas()).subList(0, levels) : List.of();
        String title = routes.isEmpty() || state.fallback() != null
                ? ""
                : routes.get(routes.size() - 1).title().orElse("");
        Class<?> view = title.isEmpty() && asksView ? innermostView(state) : null;
        title = view == null ? title : ofView(view, state, app);
        for (int level = routes.size() - 1; level >= 0 && title.isEmpty(); level--) {
            title = routes.get(level).title().orElse("");
        }
        return title;
    }

    /** Returns the title that Flow gives a view's class on a page, or an empty string. */
    public static String ofView(Class<?> view, RouteState state, RouterApp app) {
        return ViewTitles.of(app)
                .titleOf(view, state.target().flowParameters(), state.url().search());
    }

    private static @Nullable Class<?> innermostView(RouteState state) {
        Class<?> view = state.fallback();
        for (int level = state.shownLevels() - 1; view == null && level >= 0; level--) {
            view = state.target().viewAt(level);
        }
        return view;
    }
}
