package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServletRequest;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.WebInvocationPrivilegeEvaluator;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.savedrequest.DefaultSavedRequest;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.util.function.SingletonSupplier;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Asks Spring Security's URL rules about routed URLs, and lets the router do the same. */
final class SecurityRules implements UrlRules, VaadinServiceInitListener {

    private static final long serialVersionUID = 1L;
    private static final AuthorizationResult GRANTED = new AuthorizationDecision(true);

    private final ObjectProvider<WebInvocationPrivilegeEvaluator> evaluator;

    private final transient Supplier<List<SecurityFilterChain>> chains;

    private final ObjectProvider<SecurityContextHolderStrategy> strategy;

    SecurityRules(
            ObjectProvider<SecurityContextHolderStrategy> strategy,
            ObjectProvider<SecurityFilterChain> chains,
            ObjectProvider<WebInvocationPrivilegeEvaluator> evaluator) {
        this.chains = SingletonSupplier.of(() -> chains.orderedStream().toList());
        this.evaluator = evaluator;
        this.strategy = strategy;
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().getContext().setAttribute(UrlRules.class, this);
    }

    @Override
    public boolean admits(VaadinRequest request, AppUrl routed) {
        return decide(((VaadinServletRequest) request).getHttpServletRequest(), routed)
                .isGranted();
    }

    @Override
    public Optional<AppUrl> awaitingLogin(VaadinRequest request) {
        HttpServletRequest http = ((VaadinServletRequest) request).getHttpServletRequest();
        // The cache does not use the response.
        SavedRequest saved = new HttpSessionRequestCache().getRequest(http, null);
        String root = http.getContextPath() + http.getServletPath();
        return saved instanceof DefaultSavedRequest page && page.getRequestURI().startsWith(root + "/")
                ? AppUrl.tryParse(page.getRequestURI().substring(root.length()))
                : Optional.empty();
    }

    AuthorizationResult decide(HttpServletRequest original, AppUrl routed) {
        HttpServletRequest request = TrialRequest.at(routed, original);
        Authentication user = holder().getContext().getAuthentication();
        SecurityFilterChain chain = chains.get().stream()
                .filter(each -> each.matches(request))
                .findFirst()
                .orElse(null);
        if (chain == null) {
            return GRANTED;
        }
        for (Filter filter : chain.getFilters()) {
            if (filter instanceof AuthorizationFilter rules) {
                // With no authentication at all, this is not the chain that the request has come through.
                AuthorizationResult result =
                        rules.getAuthorizationManager().authorize(() -> user == null ? visitor() : user, request);
                return result == null ? GRANTED : result;
            }
        }
        // A chain that is configured with the deprecated authorizeRequests.
        return new AuthorizationDecision(evaluator
                .getObject()
                .isAllowed(
                        request.getContextPath(),
                        request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), ""),
                        "GET",
                        user));
    }

    private static Authentication visitor() {
        return new AnonymousAuthenticationToken(
                "typed-router", "anonymousUser", AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS"));
    }

    @Override
    public void asAnonymous(VaadinRequest request, Consumer<Predicate<AppUrl>> code) {
        // Vaadin's access checker reads the static holder, which an application need not have made the same as the
        // bean.
        runAsVisitor(
                holder(),
                () -> runAsVisitor(
                        SecurityContextHolder.getContextHolderStrategy(),
                        () -> code.accept(routed -> admits(request, routed))));
    }

    private static void runAsVisitor(SecurityContextHolderStrategy holder, Runnable code) {
        SecurityContext asking = holder.getContext();
        SecurityContext visitor = holder.createEmptyContext();
        visitor.setAuthentication(visitor());
        holder.setContext(visitor);
        try {
            code.run();
        } finally {
            holder.setContext(asking);
        }
    }

    /** Returns the one that the filter chain uses. */
    private SecurityContextHolderStrategy holder() {
        return strategy.getIfUnique(SecurityContextHolder::getContextHolderStrategy);
    }
}
