package org.vaadin.addons.typedrouter.spring;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.access.AccessDeniedException;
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
        if (routed != null && !rules.admits(request, routed)) {
            throw new AccessDeniedException("A rule for " + routed.path() + " refuses the request");
        }
        chain.doFilter(request, response);
    }
}
