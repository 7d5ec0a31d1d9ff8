package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Holds a document to the security rules of all spellings of its URL. */
final class UrlRuleCheck {

    private UrlRuleCheck() {}

    /**
     * A security filter has seen the URL only as it was spelled. If a rule refuses its routed or its usual spelling, this answers in
     * place of the page: with the usual public URL, where the filter can send the user to log in, or else with 403.
     */
    static boolean refuse(AppUrl url, HttpServletRequest request, IndexHtmlResponse index) {
        VaadinService service = index.getVaadinRequest().getService();
        UrlRules rules = service.getContext().getAttribute(UrlRules.class);
        RouteTable table = RouterApp.of(service).table();
        PublicUrls.Routed read = rules == null ? null : table.publicUrls().toRouted(url);
        if (rules == null || read == null) {
            return false;
        }
        Matched matched = table.match(read.url().path());
        AppUrl usual = matched == null || matched.failure() != null
                ? read.url()
                : read.url().withPath(matched.cleanPathAt(matched.last().level(), table));
        boolean hasEndSlash = matched != null
                && request.getRequestURI().endsWith("/")
                && !url.path().equals("/");
        if (Stream.of(read.url(), usual)
                .distinct()
                .allMatch(routed ->
                        (routed.equals(url) && !hasEndSlash) || rules.admits(index.getVaadinRequest(), routed))) {
            return false;
        }
        boolean respelled = hasEndSlash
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
