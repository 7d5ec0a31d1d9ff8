package org.vaadin.addons.typedrouter.spring;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.web.filter.OncePerRequestFilter;

/** Takes Spring Security's {@code ?continue} out of a page's address, once that chain has found its saved request by it. */
final class LoginMarkerFilter extends OncePerRequestFilter {

    private static final Pattern MARKER = Pattern.compile("(^|&)continue$");

    private final VaadinRequests vaadin;

    LoginMarkerFilter(VaadinRequests vaadin) {
        this.vaadin = vaadin;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher marker = MARKER.matcher(Objects.requireNonNullElse(request.getQueryString(), ""));
        if (marker.find()
                && request.getMethod().equals("GET")
                && replaysASavedRequest(request)
                && vaadin.pageOf(request).isPresent()) {
            String path = request.getRequestURI();
            String query = marker.replaceFirst("");
            response.setStatus(HttpServletResponse.SC_FOUND);
            // Relative, so that it holds behind any proxy and names no host.
            response.setHeader(
                    "Location", "." + path.substring(path.lastIndexOf('/')) + (query.isEmpty() ? "" : "?" + query));
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Only Spring's wrapper tells its key from one of the application's own, and that class is not public. */
    private static boolean replaysASavedRequest(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper
                && (request.getClass().getPackage().equals(SavedRequest.class.getPackage())
                        || replaysASavedRequest(wrapper.getRequest()));
    }
}
