package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.internal.AbstractRouteRegistry;
import com.vaadin.flow.router.internal.ConfigureRoutes;
import com.vaadin.flow.router.internal.ConfiguredRoutes;
import com.vaadin.flow.router.internal.ErrorTargetEntry;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.SessionRouteRegistry;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.Version;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the list of an application's routes until they change. Vaadin 25's access checker asks for it in each check, and
 * Flow builds and sorts it anew each time, which takes far longer than a search write. No verdict is kept. Thread-safe.
 */
final class RouteListCache {

    /** Flow replaces its configuration at each change, so that tells whether the list still holds. */
    private record Snapshot(ConfiguredRoutes configuration, List<RouteData> routes) {}

    private volatile @Nullable Snapshot last;

    /** Returns a router for access checkers that answers as the given one does. */
    static Router around(Router router, VaadinService service) {
        if (Version.getMajorVersion() < 25) {
            return router;
        }
        RouteRegistry registry = router.getRegistry();
        // A session's own routes, and a registry of the application's making, can change the list in other ways.
        if (!(registry instanceof SessionRouteRegistry session)
                || !session.getConfiguration().getRoutes().isEmpty()
                || !(FlowInternals.serviceRegistry(router) instanceof ApplicationRouteRegistry application)
                || application.getClass() != ApplicationRouteRegistry.class) {
            return router;
        }
        RouteListCache cache = service.getContext().getAttribute(RouteListCache.class, RouteListCache::new);
        return new FixedRouter(router, FlowInternals.withRouteList(registry, () -> cache.routesOf(application)));
    }

    private List<RouteData> routesOf(AbstractRouteRegistry registry) {
        ConfiguredRoutes configuration = registry.getConfiguration();
        Snapshot known = last;
        if (known != null && known.configuration() == configuration) {
            return known.routes();
        }
        List<RouteData> routes = List.copyOf(registry.getRegisteredRoutes());
        boolean beingEdited = configuration instanceof ConfigureRoutes;
        if (!beingEdited && registry.getConfiguration() == configuration) {
            last = new Snapshot(configuration, routes);
        }
        return routes;
    }

    private static final class FixedRouter extends Router {

        private static final long serialVersionUID = 1L;

        private final Router original;
        private final RouteRegistry fixed;

        FixedRouter(Router original, RouteRegistry registry) {
            super(registry);
            this.original = original;
            fixed = registry;
        }

        @Override
        public RouteRegistry getRegistry() {
            return fixed;
        }

        /** The one answer that Flow takes from the service's registry, past {@link #getRegistry()}. */
        @Override
        public Optional<ErrorTargetEntry> getErrorNavigationTarget(Exception exception) {
            return original.getErrorNavigationTarget(exception);
        }
    }
}
