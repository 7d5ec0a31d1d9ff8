package org.vaadin.addons.typedrouter.flow.document;

import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.registry.FlowRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentAccess;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Checks a request for a document against the security rules for each spelling of its URL, and not only the requested one. */
final class UrlRuleCheck {

    private UrlRuleCheck() {}

    /** Returns the test of whether URL rules admit a routed URL. The one that the security filter has seen is not tried again. */
    static SerializablePredicate<AppUrl> unseenBy(
            @Nullable UrlRules rules, AppUrl url, HttpServletRequest request, IndexHtmlResponse index) {
        Map<AppUrl, Boolean> answers = new HashMap<>();
        if (!hasEndSlash(url, request)) {
            answers.put(url, true);
        }
        return routed -> rules == null
                || answers.computeIfAbsent(routed, unseen -> rules.admits(index.getVaadinRequest(), unseen));
    }

    private static boolean hasEndSlash(AppUrl url, HttpServletRequest request) {
        RouteTable table = RouterApp.current().table();
        PublicUrls.Routed read =
                request.getRequestURI().endsWith("/") && !url.path().equals("/")
                        ? table.publicUrls().toRouted(url)
                        : null;
        return read != null && table.match(read.url().path()) != null;
    }

    /**
     * A security filter has seen the URL only as it was spelled. If a rule refuses its routed or its usual spelling, this answers in
     * place of the page: with the usual public URL, where the filter can send the user to log in, or else with 403.
     */
    static boolean refuse(AppUrl url, DocumentAccess checks, VaadinSession session, IndexHtmlResponse index) {
        DocumentEnvironment environment = new DocumentEnvironment(session, session.getLocale(), url);
        RouteTable table = environment.table();
        PublicUrls.Routed read = table.publicUrls().toRouted(url);
        UrlResolver urls = new UrlResolver(environment, new TargetResolver(environment, FlowRoutes.of(session)));
        if (read == null || new Admission(environment, urls, checks).mayRequest(read.url())) {
            return false;
        }
        AppUrl usual = Admission.usualSpelling(read.url(), table);
        boolean respelled = hasEndSlash(url, (HttpServletRequest) index.getVaadinRequest())
                || !TargetResolver.canonical(usual.path())
                        .equals(TargetResolver.canonical(read.url().path()));
        index.getVaadinResponse().setStatus((respelled ? HttpStatusCode.FOUND : HttpStatusCode.FORBIDDEN).getCode());
        if (respelled) {
            RequestUrls.setLocation(
                    AppUrl.parse(table.publicUrls()
                            .toPublic(usual, url, read.locale())
                            .toString()
                            .replaceFirst("^([^?]+)/(?=\\?|$)", "$1")),
                    index);
        }
        index.getDocument().empty();
        return true;
    }
}
