package org.vaadin.addons.typedrouter.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.ServletRequestPathUtils;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * A request to try handlers and security rules on, which leaves no trace in the real one. Spring Security's own stand-in has no servlet
 * mapping, so rules that are written with plain patterns fail on it.
 */
class TrialRequest extends HttpServletRequestWrapper {

    /** Spring keeps what it has found out about the real path under such names. */
    private static final String CACHES = "org.springframework.web.";

    private final Map<String, @Nullable Object> attributes = new HashMap<>();

    private TrialRequest(HttpServletRequest request) {
        super(request);
    }

    static HttpServletRequest of(HttpServletRequest request) {
        return parsed(new TrialRequest(request));
    }

    /** Returns the request as it would have come for another URL of Vaadin's servlet. */
    static HttpServletRequest at(AppUrl url, HttpServletRequest request) {
        return parsed(new Elsewhere(request, url));
    }

    private static HttpServletRequest parsed(HttpServletRequest request) {
        ServletRequestPathUtils.parseAndCache(request);
        return request;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return attributes.containsKey(name) || name.startsWith(CACHES)
                ? attributes.get(name)
                : super.getAttribute(name);
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        attributes.put(name, value);
    }

    @Override
    public void removeAttribute(String name) {
        attributes.put(name, null);
    }

    private static final class Elsewhere extends TrialRequest {

        private final String path;
        private final SearchParams search;

        /** Null where Spring MVC's servlet has the root, and passes requests on to Vaadin. */
        private final @Nullable String mapping;

        Elsewhere(HttpServletRequest request, AppUrl url) {
            super(request);
            path = TargetResolver.canonical(url.path());
            search = url.search();
            String pattern = request.getHttpServletMapping().getPattern();
            mapping = pattern.endsWith("/*") ? pattern.substring(0, pattern.length() - "/*".length()) : null;
        }

        @Override
        public String getRequestURI() {
            return getContextPath() + (mapping == null ? "" : mapping) + path;
        }

        @Override
        public StringBuffer getRequestURL() {
            StringBuffer url = super.getRequestURL();
            return url.replace(url.indexOf("/", url.indexOf("//") + 2), url.length(), getRequestURI());
        }

        @Override
        public String getServletPath() {
            return mapping == null ? PathText.decode(path) : mapping;
        }

        @Override
        public @Nullable String getPathInfo() {
            return mapping == null ? null : PathText.decode(path);
        }

        @Override
        public @Nullable String getQueryString() {
            return search.isEmpty() ? null : search.toQueryString();
        }

        @Override
        public @Nullable String getParameter(String name) {
            return search.get(name).orElse(null);
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            return getParameterMap().get(name);
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            return search.keys().stream()
                    .collect(Collectors.toMap(
                            key -> key, key -> search.getAll(key).toArray(String[]::new)));
        }

        @Override
        public String getMethod() {
            return "GET";
        }

        @Override
        public DispatcherType getDispatcherType() {
            return DispatcherType.REQUEST;
        }
    }
}
