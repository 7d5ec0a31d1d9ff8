package org.vaadin.addons.typedrouter.spring;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.web.filter.OncePerRequestFilter;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Applies Spring Security's rules for a page's routed URL to its public one. It runs after that chain, which answers what it throws. */
final class RoutedPathFilter extends OncePerRequestFilter {

    private final RewrittenPages pages;
    private final SecurityRules rules;

    RoutedPathFilter(RewrittenPages pages, SecurityRules rules) {
        this.pages = pages;
        this.rules = rules;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        AppUrl routed = pages.routedUrlOf(request).orElse(null);
        AuthorizationResult result = routed == null ? null : rules.decide(request, routed);
        if (routed != null && result != null && !result.isGranted()) {
            // The result says what is missing, such as a second factor, which the chain can then send the user to get.
            throw new AuthorizationDeniedException("A rule for " + routed.path() + " refuses the request", result);
        }
        chain.doFilter(request, response);
    }
}
