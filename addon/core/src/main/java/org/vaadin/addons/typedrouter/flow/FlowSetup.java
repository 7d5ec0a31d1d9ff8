package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.internal.UIInternals;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.flow.access.Callers;
import org.vaadin.addons.typedrouter.flow.document.Documents;
import org.vaadin.addons.typedrouter.flow.document.InitRequests;
import org.vaadin.addons.typedrouter.flow.document.SitemapHandler;
import org.vaadin.addons.typedrouter.flow.interop.BinderInternals;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.flow.interop.FlowVersion;
import org.vaadin.addons.typedrouter.flow.navigation.FlowAdapter;
import org.vaadin.addons.typedrouter.flow.navigation.FlowCourse;
import org.vaadin.addons.typedrouter.flow.navigation.NavigationInterceptor;
import org.vaadin.addons.typedrouter.flow.navigation.NestedAdapter;
import org.vaadin.addons.typedrouter.flow.registry.GeneratedRoutes;
import org.vaadin.addons.typedrouter.flow.registry.Registrar;
import org.vaadin.addons.typedrouter.flow.registry.TitledRouter;
import org.vaadin.addons.typedrouter.flow.script.EmbeddedChannel;
import org.vaadin.addons.typedrouter.flow.script.Script;
import org.vaadin.addons.typedrouter.flow.script.ScriptChannel;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.environment.BinderResults;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.ViewTitles;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Scheduler;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Installs the router in a service. Flow finds this class through {@code META-INF/services}. */
public final class FlowSetup implements VaadinServiceInitListener {

    private static final long serialVersionUID = 1L;

    /**
     * How long a shutdown waits for mutations, which is Spring Boot's default too. With the starter, the wait is over before the service is
     * destroyed.
     */
    private static final Duration SHUTDOWN_PERIOD = Duration.ofSeconds(30);

    @Override
    public void serviceInit(ServiceInitEvent event) {
        VaadinService service = event.getSource();
        appOf(service).shared(NestedRouters.Factory.class, () -> NestedAdapter::create);
        appOf(service).shared(BinderResults.class, () -> new BinderInternals());
        appOf(service)
                .shared(
                        ViewTitles.class,
                        () -> (view, parameters, search) -> FlowInternals.title(
                                        service.getRouter(), view, parameters, search)
                                .orElse(""));
        if (GeneratedRoutes.exist(service.getClassLoader())) {
            boolean scanned = service.getContext().getAttribute(AnnotatedViews.class) != null;
            addRoutes(
                    event,
                    GeneratedRoutes.load(service.getClassLoader()).requiringOnly(view -> scanned),
                    TypedRoutes.class::isInstance);
        }
        Script script = Script.load();
        Callers callers = new Callers();
        event.addVaadinRequestInterceptor(callers);
        service.addServiceDestroyListener(
                destroyed -> stop(service, callers.hasSeenARequest() ? SHUTDOWN_PERIOD : Duration.ZERO));
        event.addRequestHandler(script);
        event.addRequestHandler(new InitRequests());
        event.addRequestHandler(new SitemapHandler());
        event.addIndexHtmlRequestListener(script);
        event.addIndexHtmlRequestListener(Script::nameLanguagePrefixes);
        event.addIndexHtmlRequestListener(new Documents());
        event.addDependencyFilter(new ScriptChannel.ResponseHook());
        service.addUIInitListener(init -> install(init.getUI()));
    }

    /** Adds a tree of routes. Their destinations are checked once the last tree is in. */
    public static void addRoutes(
            ServiceInitEvent event, RouteTree tree, Predicate<VaadinServiceInitListener> declaresRoutes) {
        VaadinService service = event.getSource();
        RouterApp app = appOf(service);
        TitledRouter.install(service);
        // A second servlet runs the same listeners against the same registry.
        if (app.belongsTo(service)) {
            FlowInternals.requireSupported();
            boolean anyGenerated = GeneratedRoutes.exist(service.getClassLoader());
            app.addRoutes(tree, declaresRoutes.or(listener -> anyGenerated && listener instanceof FlowSetup));
        }
    }

    private static void stop(VaadinService service, Duration period) {
        RouterApp app = appOf(service);
        if (app.belongsTo(service)) {
            Scheduler.awaitMutations(app, period);
            Scheduler.close(app);
        }
    }

    private static RouterApp appOf(VaadinService service) {
        FlowVersion.requireSupported();
        return RouterApp.install(service, new Registrar(service));
    }

    private static void install(UI ui) {
        Callers.noteNew(ui);
        if (!ui.isNavigationSupported()) {
            ScriptChannel embedded = new EmbeddedChannel(ui);
            UiRouter.install(ui, new NestedAdapter(ui, null), embedded);
            embedded.connect();
            return;
        }
        ScriptChannel channel = new ScriptChannel(ui);
        FlowCourse course = new FlowCourse();
        UiRouter router = UiRouter.install(ui, new FlowAdapter(ui, course), channel);
        channel.connect();
        NavigationInterceptor interceptor = new NavigationInterceptor(ui, router.fromFlow(), course);
        ui.addBeforeLeaveListener(interceptor);
        ui.addBeforeEnterListener(interceptor);
        ui.addAfterNavigationListener(interceptor);
        redoEarlyNavigation(ui);
    }

    /** Flow calls UI listeners in the order of the class path, so one may have navigated before there was an interceptor. */
    private static void redoEarlyNavigation(UI ui) {
        UIInternals internals = ui.getInternals();
        List<HasElement> built = internals.getActiveRouterTargetsChain();
        if (built.isEmpty() || !RouterApp.of(ui.getSession().getService()).hasRoutes()) {
            return;
        }
        Location location = internals.getActiveViewLocation();
        built.get(built.size() - 1).getElement().removeFromParent();
        FlowInternals.setActive(ui, location, RouteParameters.empty(), List.of());
        internals.getRouter().navigate(ui, location, NavigationTrigger.UI_NAVIGATE);
    }
}
