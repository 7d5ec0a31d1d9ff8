package org.vaadin.addons.typedrouter.flow.access;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessQuestion;

/**
 * Keeps the list of an application's routes until they change. Vaadin 25's access checker asks for it in each check, and
 * Flow builds and sorts it anew each time, which takes far longer than a search write. No verdict is kept. Thread-safe.
 */
public final class RouteListCache {

    /** Flow replaces its configuration at each change, so that tells whether the list still holds. */
    private record Snapshot(ConfiguredRoutes configuration, List<RouteData> routes) {}

    private volatile @Nullable Snapshot last;

    /**
     * Returns the router that access checkers get for one question. On Vaadin 25, the annotation checker also checks the layouts of the
     * first route that is registered for a class. If those are another route's layouts, they must not count, so this router leaves them
     * out.
     */
    public static Router around(Router router, VaadinService service, AccessQuestion question) {
        Router cached = around(router, service);
        if (Version.getMajorVersion() < 25) {
            return cached;
        }
        List<RouteData> routes = cached.getRegistry().getRegisteredRoutes();
        Predicate<RouteData> misleads = route -> question.classes().contains(route.getNavigationTarget())
                && route.getNavigationTarget() != question.stockView()
                && !question.classes().containsAll(route.getParentLayouts());
        if (routes.stream().noneMatch(misleads)) {
            return cached;
        }
        List<RouteData> corrected = routes.stream()
                .map(route -> misleads.test(route) ? withoutLayouts(route) : route)
                .toList();
        return new FixedRouter(router, FlowInternals.withRouteList(router.getRegistry(), () -> corrected));
    }

    private static RouteData withoutLayouts(RouteData route) {
        return new RouteData(
                List.of(),
                route.getTemplate(),
                route.getRouteParameters(),
                route.getNavigationTarget(),
                new ArrayList<>(route.getRouteAliases()),
                route.getMenuData());
    }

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

        /**
         * Flow looks up error views in the service's registry without calling {@link #getRegistry()}, so the original router must answer.
         */
        @Override
        public Optional<ErrorTargetEntry> getErrorNavigationTarget(Exception exception) {
            return original.getErrorNavigationTarget(exception);
        }
    }
}
