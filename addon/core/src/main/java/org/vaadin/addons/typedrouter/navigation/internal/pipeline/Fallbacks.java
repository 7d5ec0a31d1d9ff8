package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.admission.SwitchedOff;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/** Chooses the view that stands in for a route which has failed or is still loading. */
final class Fallbacks {

    private static final Logger LOG = LoggerFactory.getLogger(Navigator.class);

    private Fallbacks() {}

    /** Tells whether it is the state's error view that has failed. */
    static boolean isOfErrorView(RouteState state, Interrupt.Failure failure) {
        return state.fallbackOwner() >= 0 && failure.level >= state.shownLevels() && state.error() != null;
    }

    /** Returns the state with the nearest error or not-found view, or null if its routes declare none. */
    static @Nullable RouteState withErrorView(
            RouteState state, Interrupt.Failure failure, Predicate<Class<? extends Component>> allowed) {
        List<Node> routes = state.target().routes();
        // When the error view itself throws, the next one out gets the first exception.
        boolean viewFailed = isOfErrorView(state, failure);
        Throwable cause = viewFailed ? requireNonNull(state.error()) : failure.original;
        if (viewFailed) {
            LOG.error("The error view {} failed", state.fallback(), failure.original);
        }
        // The not-found view of a route that is switched off has gone with it.
        int nearest = cause instanceof SwitchedOff ? failure.level - 1 : Math.min(failure.level, routes.size() - 1);
        for (int level = viewFailed ? state.fallbackOwner() - 1 : nearest; level >= 0; level--) {
            Class<? extends Component> view = viewFor(routes.get(level), cause);
            if (view != null && allowed.test(view)) {
                if (!viewFailed
                        && !(cause instanceof NotFoundException)
                        && !(cause instanceof InvalidSearchException)
                        && !(cause instanceof AccessDeniedException)) {
                    LOG.error("Showing the route {} failed", routes.get(routes.size() - 1), cause);
                }
                int levels = Math.min(failure.level, state.fallbackOwner() < 0 ? routes.size() : state.shownLevels());
                return state.withErrorView(Math.max(0, levels), view, level, cause);
            }
        }
        return null;
    }

    /** Returns how many levels would go on showing if a loader failed at a level. With no error view in the tree, Flow's replaces all. */
    static int levelsLeftBy(RouteState state, int level, Throwable error) {
        boolean hasView = !(error instanceof Redirect)
                && state.target().routes().stream().limit(level + 1L).anyMatch(route -> viewFor(route, error) != null);
        return hasView ? level : 0;
    }

    private static @Nullable Class<? extends Component> viewFor(Node route, Throwable cause) {
        return cause instanceof NotFoundException ? route.notFoundView() : route.errorView();
    }

    /** Returns the pending views at and above a level, nearest first. */
    static Stream<Class<? extends Component>> pendingViews(RouteState state, int level) {
        return IntStream.iterate(level, i -> i >= 0, i -> i - 1)
                .<Class<? extends Component>>mapToObj(
                        i -> state.target().routes().get(i).pendingView())
                .filter(Objects::nonNull);
    }
}
