package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/** Chooses the view that stands in for a route which has failed or is still loading. */
final class Boundaries {

    private static final Logger LOG = LoggerFactory.getLogger(Navigator.class);

    private Boundaries() {}

    /** Changes a screen to show the nearest error or not-found view. Returns false if its routes declare none. */
    static boolean showFailure(Screen screen, Detour.Failure failure) {
        List<Node> nodes = screen.nodes();
        // When the error view itself throws, the next one out gets the first exception.
        boolean viewFailed = screen.boundary >= 0 && failure.level >= screen.limit && screen.error != null;
        Throwable cause = viewFailed ? requireNonNull(screen.error) : failure.original;
        if (viewFailed) {
            LOG.error("The error view {} failed", screen.standIn, failure.original);
        }
        int from = viewFailed ? screen.boundary - 1 : Math.min(failure.level, nodes.size() - 1);
        for (int level = from; level >= 0; level--) {
            Node node = nodes.get(level);
            Class<? extends Component> view =
                    cause instanceof NotFoundException ? node.notFoundView() : node.errorView();
            if (view != null && new Gatekeeper(screen).allowsStandIn(view)) {
                if (!viewFailed
                        && !(cause instanceof NotFoundException)
                        && !(cause instanceof InvalidSearchException)) {
                    LOG.error("Showing the route {} failed", nodes.get(nodes.size() - 1), cause);
                }
                screen.limit = Math.max(0, Math.min(failure.level, screen.boundary < 0 ? nodes.size() : screen.limit));
                screen.standIn = view;
                screen.boundary = level;
                screen.error = cause;
                screen.pending = false;
                screen.modalLevel = screen.limit < screen.modalLevel ? -1 : screen.modalLevel;
                return true;
            }
        }
        return false;
    }

    /** Returns the nearest pending view at or above a level, or null. */
    static @Nullable Class<? extends Component> pendingView(Screen screen, int level) {
        for (int i = level; i >= 0; i--) {
            Class<? extends Component> view = screen.nodes().get(i).pendingView();
            if (view != null && new Gatekeeper(screen).allowsStandIn(view)) {
                return view;
            }
        }
        return null;
    }
}
