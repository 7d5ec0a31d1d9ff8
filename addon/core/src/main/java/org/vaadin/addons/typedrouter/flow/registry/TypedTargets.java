package org.vaadin.addons.typedrouter.flow.registry;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.internal.AbstractRouteRegistry;
import com.vaadin.flow.router.internal.ConfigureRoutes;
import com.vaadin.flow.router.internal.NavigationRouteTarget;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** What the trees of an application have put into Flow's registry, and which Flow therefore must not build. Thread-safe. */
public final class TypedTargets {

    private final Set<Class<?>> classes = ConcurrentHashMap.newKeySet();

    /** The typed templates of views that also have a {@code @Route}. For such a view, only the template tells whether a route is typed. */
    private final ConfigureRoutes sharedWithStock = new ConfigureRoutes();

    /** For each route that Flow has been told of, whether it still has one of its templates. */
    private final Map<Node, BooleanSupplier> registered = new ConcurrentHashMap<>();

    private final StockPrefixes stock = new StockPrefixes();

    public static TypedTargets of(VaadinService service) {
        return service.getContext().getAttribute(TypedTargets.class, TypedTargets::new);
    }

    /** Call it before Flow learns of the route, so that no request sees it as a stock one in between. */
    void add(String template, Class<? extends Component> view, List<Class<? extends RouterLayout>> layouts) {
        classes.add(view);
        classes.addAll(layouts);
        if (view.isAnnotationPresent(Route.class)) {
            synchronized (sharedWithStock) {
                sharedWithStock.setRoute(template, view, layouts);
            }
        }
    }

    void noteRegistered(Node route, BooleanSupplier isThere) {
        registered.merge(route, isThere, (one, other) -> () -> one.getAsBoolean() || other.getAsBoolean());
    }

    boolean isRemoved(Node route) {
        BooleanSupplier isThere = registered.get(route);
        return isThere != null && !isThere.getAsBoolean();
    }

    /** Tells whether no stock route can match a path with this first segment. A registry of the application's making is always searched. */
    boolean rulesOutStockRoute(String segment, @Nullable Object registry) {
        return registry != null
                && registry.getClass() == ApplicationRouteRegistry.class
                && !stock.mayHave(segment, (AbstractRouteRegistry) registry, this);
    }

    public boolean any() {
        return !classes.isEmpty();
    }

    public boolean includes(Class<?> type) {
        return classes.contains(type);
    }

    /** Tells whether a class is in a tree, and has no stock route of its own. */
    public boolean isOnlyTyped(Class<?> type) {
        return classes.contains(type) && !type.isAnnotationPresent(Route.class);
    }

    /** Tells whether any of the classes is a view or a layout of a typed route. */
    public boolean includesAny(List<Class<? extends Component>> chain) {
        return chain.stream().anyMatch(classes::contains);
    }

    /** Tells whether Flow has found a typed route's registration, however it has read the path. */
    boolean isTyped(NavigationRouteTarget found) {
        Class<?> view = found.getRouteTarget().getTarget();
        boolean inTree = classes.contains(view);
        if (!inTree || !view.isAnnotationPresent(Route.class)) {
            return inTree;
        }
        synchronized (sharedWithStock) {
            NavigationRouteTarget typed = sharedWithStock.getNavigationRouteTarget(found.getPath());
            return typed.hasTarget()
                    && typed.getRouteTarget().getTarget() == view
                    && typed.getRouteParameters().equals(found.getRouteParameters());
        }
    }
}
