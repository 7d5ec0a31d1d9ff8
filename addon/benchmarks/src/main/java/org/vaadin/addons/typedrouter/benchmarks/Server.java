package org.vaadin.addons.typedrouter.benchmarks;

import com.vaadin.flow.di.DefaultInstantiator;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.di.LookupInitializer;
import com.vaadin.flow.function.DeploymentConfiguration;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.RequestHandler;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.ServiceException;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServlet;
import com.vaadin.flow.server.VaadinServletService;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.server.communication.IndexHtmlRequestListener;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import com.vaadin.flow.server.startup.LookupServletContainerInitializer;
import jakarta.servlet.ServletException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockServletConfig;
import org.springframework.mock.web.MockServletContext;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.flow.FlowSetup;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Flow's own servlet and service in production mode, in a servlet container that has no socket. */
final class Server extends VaadinServlet {
    private static final long serialVersionUID = 1L;

    private final List<VaadinServiceInitListener> listeners;
    private Set<String> leftOut = Set.of();

    private Server(List<VaadinServiceInitListener> listeners) {
        this.listeners = listeners;
    }

    /** Starts an application that has the add-on. */
    static Server typed(RouteNode... routes) {
        return typed(settings -> settings, routes);
    }

    static Server typed(RouterConfigurer settings, RouteNode... routes) {
        return new Server(List.of(new FlowSetup(), settings, (TypedRoutes) () -> RouteTree.of(routes))).start();
    }

    /** Like {@link #typed}, without the parts that look at documents. */
    static Server withPlainDocuments(RouteNode... routes) {
        Server server = new Server(List.of(new FlowSetup(), (TypedRoutes) () -> RouteTree.of(routes)));
        server.leftOut = Set.of("Documents", "SitemapHandler");
        return server.start();
    }

    /** Starts an application in which no code of the add-on runs. */
    static Server stock(Consumer<RouteConfiguration> routes) {
        Server server = new Server(List.of()).start().with(routes);
        Check.equal(
                "The add-on's presence", false, server.getService().getContext().getAttribute(RouterApp.class) != null);
        return server;
    }

    private Server start() {
        MockServletContext context = new MockServletContext();
        context.setInitParameter("productionMode", "true");
        try {
            new LookupServletContainerInitializer().onStartup(new HashSet<>(Set.of(LookupInitializer.class)), context);
            init(new MockServletConfig(context));
        } catch (ServletException e) {
            throw new IllegalStateException(e);
        }
        Check.equal(
                "Production mode",
                true,
                getService().getDeploymentConfiguration().isProductionMode());
        return this;
    }

    /** Adds stock routes. */
    Server with(Consumer<RouteConfiguration> routes) {
        RouteConfiguration configuration = RouteConfiguration.forRegistry(registry());
        configuration.update(() -> routes.accept(configuration));
        return this;
    }

    /** Gives each UI Flow's access control, which goes by annotations. */
    Server secured() {
        NavigationAccessControl control = new NavigationAccessControl();
        getService().addUIInitListener(init -> init.getUI().addBeforeEnterListener(control));
        return this;
    }

    RouteRegistry registry() {
        return ApplicationRouteRegistry.getInstance(getService().getContext());
    }

    @Override
    protected VaadinServletService createServletService(DeploymentConfiguration configuration) throws ServiceException {
        VaadinServletService service = new VaadinServletService(this, configuration) {
            @Override
            protected Instantiator createInstantiator() {
                return new DefaultInstantiator(this) {
                    @Override
                    public Stream<VaadinServiceInitListener> getServiceInitListeners() {
                        return listeners.stream();
                    }

                    @Override
                    public Stream<IndexHtmlRequestListener> getIndexHtmlRequestListeners(
                            Stream<IndexHtmlRequestListener> added) {
                        return added.filter(listener ->
                                !leftOut.contains(listener.getClass().getSimpleName()));
                    }
                };
            }

            private transient @Nullable List<RequestHandler> handlers;

            @Override
            public Iterable<RequestHandler> getRequestHandlers() {
                if (handlers == null) {
                    handlers = StreamSupport.stream(super.getRequestHandlers().spliterator(), false)
                            .filter(handler ->
                                    !leftOut.contains(handler.getClass().getSimpleName()))
                            .toList();
                }
                return handlers;
            }
        };
        service.init();
        return service;
    }
}
