package org.vaadin.addons.typedrouter.flow.registry;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.internal.NavigationRouteTarget;
import com.vaadin.flow.router.internal.RouteUtil;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.SessionRouteRegistry;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.navigation.internal.matching.StockRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Looks up the routes that Flow has for a session. */
public abstract class FlowRoutes implements StockRoutes {

    private static final long serialVersionUID = 1L;

    public static FlowRoutes of(VaadinSession session) {
        return new FlowRoutes() {
            private static final long serialVersionUID = 1L;

            @Override
            protected VaadinSession session() {
                return session;
            }
        };
    }

    /** Leaves out the session's own routes, and so needs no lock. */
    public static FlowRoutes ofApplication(VaadinSession session) {
        return new FlowRoutes() {
            private static final long serialVersionUID = 1L;

            @Override
            protected VaadinSession session() {
                return session;
            }

            @Override
            RouteRegistry registry() {
                return ApplicationRouteRegistry.getInstance(session.getService().getContext());
            }

            @Override
            public boolean hasSessionRoutes() {
                return false;
            }
        };
    }

    protected abstract VaadinSession session();

    RouteRegistry registry() {
        return router().getRegistry();
    }

    public final Router router() {
        return session().getService().getRouter();
    }

    @Override
    public @Nullable Target stockRoute(String path) {
        RouteRegistry registry = registry();
        List<String> segments = PathText.split(path);
        TypedTargets typed = TypedTargets.of(session().getService());
        if (!segments.isEmpty()
                && registry instanceof SessionRouteRegistry
                && !hasSessionRoutes()
                && typed.rulesOutStockRoute(segments.get(0), FlowInternals.serviceRegistry(router()))) {
            return null;
        }
        String relative = String.join("/", segments);
        NavigationRouteTarget found = registry.getNavigationRouteTarget(relative);
        if (!found.hasTarget() || typed.isTyped(found)) {
            return null;
        }
        Class<? extends Component> view = found.getRouteTarget().getTarget();
        List<Class<? extends RouterLayout>> layouts = found.getRouteTarget().getParentLayouts();
        if (layouts.isEmpty() && RouteUtil.isAutolayoutEnabled(view, relative) && registry.hasLayout(relative)) {
            layouts = RouteUtil.collectRouteParentLayouts(registry.getLayout(relative));
        }
        return Target.stock("/" + relative, Locations.chainOf(view, layouts), found.getRouteParameters());
    }

    @Override
    public boolean isClientRoute(String path) {
        return RouteUtil.getClientNavigationRouteTargetTemplate(path.substring(1))
                .isPresent();
    }

    @Override
    public boolean hasUnknownClientRoutes() {
        return HandwrittenClientRoutes.existIn(session().getService());
    }

    @Override
    public boolean isRemoved(Node route) {
        return TypedTargets.of(session().getService()).isRemoved(route);
    }

    @Override
    public boolean hasSessionRoutes() {
        SessionRouteRegistry own = session().getAttribute(SessionRouteRegistry.class);
        return own != null && !own.getConfiguration().getRoutes().isEmpty();
    }
}
