package org.vaadin.addons.typedrouter.load;

import com.vaadin.flow.di.DefaultInstantiator;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.di.LookupInitializer;
import com.vaadin.flow.function.DeploymentConfiguration;
import com.vaadin.flow.server.ServiceException;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServlet;
import com.vaadin.flow.server.VaadinServletService;
import com.vaadin.flow.server.startup.LookupServletContainerInitializer;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.Principal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.vaadin.addons.typedrouter.flow.FlowSetup;

/** Flow's servlet in production mode, in a Tomcat on a free port of the loopback address. */
final class Site implements AutoCloseable {
    /** Names the user of a request, in place of a login. */
    static final String USER_HEADER = "X-User";

    final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();

    private final Tomcat tomcat = new Tomcat();

    Site(Path folder, VaadinServiceInitListener... listeners) throws LifecycleException {
        tomcat.setBaseDir(folder.toString());
        tomcat.setSilent(true);
        Connector connector = tomcat.getConnector();
        connector.setPort(0);
        connector.setProperty("address", "127.0.0.1");
        connector.setProperty("acceptCount", "512");
        // Far fewer threads than sessions, so that whatever a request leaves in its thread meets another user.
        connector.setProperty("maxThreads", "24");

        List<VaadinServiceInitListener> all = new ArrayList<>(List.of(listeners));
        all.add(new FlowSetup());
        all.add(event -> event.getSource()
                .addSessionInitListener(
                        init -> init.getSession().setErrorHandler(error -> errors.add(error.getThrowable()))));
        StandardContext context = (StandardContext) tomcat.addContext("", null);
        // These look for leaks of a class loader, and only warn that the JDK does not let them.
        context.setClearReferencesObjectStreamClassCaches(false);
        context.setClearReferencesRmiTargets(false);
        context.setClearReferencesThreadLocals(false);
        context.addParameter("productionMode", "true");
        context.addServletContainerInitializer(
                new LookupServletContainerInitializer(), new HashSet<>(Set.of(LookupInitializer.class)));
        Tomcat.addServlet(context, "flow", new Servlet(all)).setLoadOnStartup(1);
        context.addServletMappingDecoded("/*", "flow");
        tomcat.start();
    }

    URI root() {
        return URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/");
    }

    @Override
    public void close() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }

    private static final class Servlet extends VaadinServlet {
        private final transient List<VaadinServiceInitListener> listeners;

        Servlet(List<VaadinServiceInitListener> listeners) {
            this.listeners = listeners;
        }

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response)
                throws ServletException, IOException {
            String user = request.getHeader(USER_HEADER);
            super.service(
                    new HttpServletRequestWrapper(request) {
                        @Override
                        public Principal getUserPrincipal() {
                            return () -> user;
                        }
                    },
                    response);
        }

        @Override
        protected VaadinServletService createServletService(DeploymentConfiguration configuration)
                throws ServiceException {
            VaadinServletService service = new VaadinServletService(this, configuration) {
                @Override
                protected Instantiator createInstantiator() {
                    return new DefaultInstantiator(this) {
                        @Override
                        public Stream<VaadinServiceInitListener> getServiceInitListeners() {
                            return listeners.stream();
                        }
                    };
                }
            };
            service.init();
            return service;
        }
    }
}
