package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.server.VaadinServletContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.document.SitemapAnswers;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;

/** Answers repeated requests for the sitemap before they reach Flow, which would make a session for each. */
public final class SitemapFilter implements Filter {

    /** Has a servlet container add the filter. Spring Boot runs no such initializer, so the starter adds it. */
    public static final class Initializer implements ServletContainerInitializer {
        @Override
        public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
            addTo(context);
        }
    }

    /** Adds it, unless it is there. A filter that is mapped to servlets comes after all that are mapped to paths, such as security's. */
    public static void addTo(ServletContext context) {
        FilterRegistration.Dynamic added = context.addFilter(SitemapFilter.class.getName(), new SitemapFilter());
        if (added != null) {
            added.setAsyncSupported(true);
            added.addMappingForServletNames(EnumSet.of(DispatcherType.REQUEST), true, "*");
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http
                && http.getRequestURI().endsWith(SitemapAnswers.PATH)
                && answer(http, (HttpServletResponse) response))) {
            chain.doFilter(request, response);
        }
    }

    private static boolean answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        RouterApp app = new VaadinServletContext(request.getServletContext()).getAttribute(RouterApp.class);
        SitemapAnswers answers =
                app == null ? null : app.sharedIfMade(SitemapAnswers.class).orElse(null);
        return answers != null && answers.answerFromCache(request, response);
    }
}
