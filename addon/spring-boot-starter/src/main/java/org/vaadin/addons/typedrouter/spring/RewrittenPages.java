package org.vaadin.addons.typedrouter.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.util.WebUtils;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.TableAccess;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Matches the requests for pages whose public URL is not their routed one, such as {@code /fi/tuotteet}. Vaadin does not know those as
 * routes, so Spring Security closes them unless it is told otherwise. The starter has a bean of this type:
 *
 * <pre>{@code
 * http.authorizeHttpRequests(requests -> requests.requestMatchers(rewrittenPages).permitAll())
 * }</pre>
 *
 * <p>That opens nothing that is closed, because the starter applies the rules of the routed URL to each such request. It does so with or
 * without this line. Requests that a controller, another servlet or a static file answers are never matched.
 */
public final class RewrittenPages implements RequestMatcher {

    private final ObjectProvider<RouteUrls> urls;
    private final VaadinRequests vaadin;

    RewrittenPages(ObjectProvider<RouteUrls> urls, VaadinRequests vaadin) {
        this.urls = urls;
        this.vaadin = vaadin;
    }

    @Override
    public boolean matches(HttpServletRequest request) {
        return routedUrlOf(request).isPresent();
    }

    Optional<AppUrl> routedUrlOf(HttpServletRequest request) {
        PublicUrls rewrite = TableAccess.of(urls.getObject()).publicUrls();

        if (!rewrite.differ() || isStandIn(request) || !Set.of("GET", "HEAD").contains(request.getMethod())) {
            return Optional.empty();
        }
        return vaadin.pageOf(request)
                .flatMap(url -> Optional.ofNullable(rewrite.toRouted(url))
                        .map(PublicUrls.Routed::url)
                        .filter(routed -> !routed.equals(url)));
    }

    /** A request that only stands in for one, to try the rules on, is at a routed URL already. Spring Security's own knows no servlet. */
    private static boolean isStandIn(HttpServletRequest request) {
        try {
            return WebUtils.getNativeRequest(request, TrialRequest.class) != null
                    || request.getMethod() == null
                    || request.getHttpServletMapping() == null;
        } catch (UnsupportedOperationException springs) {
            return true;
        }
    }
}
