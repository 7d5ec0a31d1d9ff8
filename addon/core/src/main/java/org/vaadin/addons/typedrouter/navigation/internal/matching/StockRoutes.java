package org.vaadin.addons.typedrouter.navigation.internal.matching;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** The routes that Flow has besides the typed ones. The defaults are for a nested router, which has none. */
public interface StockRoutes extends Serializable {

    /** Returns the stock route that Flow's registry has at a path, or null. */
    default @Nullable Target stockRoute(String path) {
        return null;
    }

    /** Tells whether a client-side view of Hilla's has the path. */
    default boolean isClientRoute(String path) {
        return false;
    }

    /** Tells whether the browser may have a route at a path that the server does not know. */
    default boolean hasUnknownClientRoutes() {
        return false;
    }

    /** Tells whether the application has taken a typed route out of Flow's registry. */
    default boolean isRemoved(Node route) {
        return false;
    }

    /** Tells whether the session has routes of its own, which go before those of the application. */
    default boolean hasSessionRoutes() {
        return false;
    }
}
