package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.router.ListenerPriority;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteHost;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.route.internal.Tree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.StoredState;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What all UIs of an application share: settings and routes. It is never serialized. */
public final class RouterApp {

    private final VaadinService service;
    private final RouteHost host;
    private final DevWarnings warnings;
    private final AtomicInteger trees = new AtomicInteger();
    private final Set<Class<?>> layoutsWithOutlet = ConcurrentHashMap.newKeySet();
    private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();
    private volatile @Nullable Parts parts;

    private record Parts(
            RouterSettings settings,
            SchemaSettings stateSchemas,
            RouteTable table,
            List<VaadinServiceInitListener> listeners) {}

    private RouterApp(VaadinService service, RouteHost host) {
        this.service = service;
        this.host = host;
        warnings = new DevWarnings(service);
    }

    /** Returns the service's application, which is made if there is none. Services of one context share it. */
    public static RouterApp install(VaadinService service, RouteHost host) {
        return service.getContext().getAttribute(RouterApp.class, () -> new RouterApp(service, host));
    }

    public static RouterApp of(VaadinService service) {
        RouterApp app = service.getContext().getAttribute(RouterApp.class);
        if (app == null) {
            throw new IllegalStateException(
                    "Typed Router has not been set up for this VaadinService. It registers itself"
                            + " through META-INF/services, which a shaded jar must keep and a mocked service must load.");
        }
        return app;
    }

    public static RouterApp current() {
        VaadinService service = VaadinService.getCurrent();
        if (service == null) {
            throw new IllegalStateException(
                    "This needs the UI's lock: from another thread, call it inside ui.access(...)."
                            + " To build a URL with no UI, use RouteUrls.");
        }
        return of(service);
    }

    public boolean belongsTo(VaadinService other) {
        return service == other;
    }

    /** Tells whether a tree has been added, without reading the settings of an application that does not use them. */
    public boolean hasRoutes() {
        Parts made = parts;
        return made != null && !made.table.isEmpty();
    }

    /** Tells, as cheaply as {@link #hasRoutes}, whether a tree has a rewrite or languages. */
    public boolean rewrites() {
        Parts made = parts;
        return made != null && made.table.publicUrls().differ();
    }

    /** Returns the one instance of a part that all UIs share, but that this package does not know. */
    public <T> T shared(Class<T> type, Supplier<T> make) {
        Object known = shared.get(type);
        if (known == null) {
            // Under no lock, as making it can run the application's code.
            shared.putIfAbsent(type, make.get());
            known = shared.get(type);
        }
        return type.cast(known);
    }

    public <T> Optional<T> sharedIfMade(Class<T> type) {
        return Optional.ofNullable(shared.get(type)).map(type::cast);
    }

    /** Adds a tree. Once those of all listeners are in, the destinations that they name are checked. */
    public void addRoutes(RouteTree tree, Predicate<VaadinServiceInitListener> declaresRoutes) {
        table().add(settings()
                .defaultLayout()
                .map(((Tree) tree)::withDefaultLayout)
                .orElse((Tree) tree));
        if (trees.incrementAndGet()
                >= parts().listeners.stream().filter(declaresRoutes).count()) {
            table().checkTargets();
        }
        requireStoreFor(table().roots());
    }

    private void requireStoreFor(List<Node> routes) {
        for (Node route : routes) {
            route.ownRecords().forEach(type -> requireStoreFor(SearchSchema.of(type, schemas())));
            requireStoreFor(route.children());
        }
    }

    public void requireStoreFor(SearchSchema<?> schema) {
        if (SchemaAccess.needsStore(schema)) {
            requireStore(schema.type().getName() + " has @UrlStored, which");
        }
    }

    /** Throws the remedy if the application has no store. */
    public void requireStore(String feature) {
        if (storedState().isEmpty()) {
            throw new DeclarationException(
                    feature + " needs a store. Set typed-router.store.type=jdbc, or call RouterSettings.withStore.");
        }
    }

    public Optional<StoredState> storedState() {
        return settings()
                .store()
                .map(store -> shared(
                        StoredState.class,
                        () -> new StoredState(store, settings().clock())));
    }

    /**
     * Names the owner of the current request.
     *
     * @param entrance the public URL at which the user came in
     * @param user as access control names them
     */
    public StateOwner ownerOf(AppUrl entrance, String user) {
        return settings()
                .ownerResolver()
                .resolve(new StateOwner(table().publicUrls().tenantOf(entrance), user));
    }

    /** Tells whether an instance of a layout has been seen to have an outlet, which its class does not show. */
    public boolean hasOutlet(Class<?> layout) {
        return layoutsWithOutlet.contains(layout);
    }

    public void noteOutlet(Class<?> layout) {
        layoutsWithOutlet.add(layout);
    }

    public RouterSettings settings() {
        return parts().settings;
    }

    public SchemaSettings schemas() {
        return settings().schemas();
    }

    public UrlLimits limits() {
        return schemas().limits();
    }

    public RouteTable table() {
        return parts().table;
    }

    /** History state has a limit of its own, which is checked when it is written and read. */
    public SchemaSettings stateSchemas() {
        return parts().stateSchemas;
    }

    public List<VaadinServiceInitListener> initListeners() {
        return parts().listeners;
    }

    public ClassLoader classLoader() {
        return service.getClassLoader();
    }

    public DevWarnings warnings() {
        return warnings;
    }

    private Parts parts() {
        Parts made = parts;
        return made != null ? made : makeParts();
    }

    private synchronized Parts makeParts() {
        Parts made = parts;
        if (made == null) {
            RouterSettings settings = RouterSettings.defaults();
            List<VaadinServiceInitListener> listeners = service.getInstantiator()
                    .getServiceInitListeners()
                    .sorted(Comparator.comparingInt(RouterApp::priority).reversed())
                    .toList();
            for (VaadinServiceInitListener listener : listeners) {
                if (listener instanceof RouterConfigurer configurer) {
                    settings = configurer.configure(settings);
                }
            }
            SchemaSettings schemas = settings.schemas();
            UrlLimits limits = schemas.limits();
            made = new Parts(
                    settings,
                    schemas.withLimits(limits.withMaxUrlLength(Integer.MAX_VALUE)),
                    new RouteTable(schemas, host),
                    listeners);
            parts = made;
        }
        return made;
    }

    private static int priority(Object listener) {
        ListenerPriority priority = listener.getClass().getAnnotation(ListenerPriority.class);
        return priority == null ? 0 : priority.value();
    }
}
