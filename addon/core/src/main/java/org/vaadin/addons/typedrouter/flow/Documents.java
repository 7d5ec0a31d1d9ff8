package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.internal.BootstrapHandlerHelper;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.PwaRegistry;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.IndexHtmlRequestListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentAnswer;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentResolver;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Gives the index page the status, title and tags of its URL. Flow calls it only for requests that no other handler has taken. */
final class Documents implements IndexHtmlRequestListener {

    private static final long serialVersionUID = 1L;

    @Override
    public void modifyIndexHtmlResponse(IndexHtmlResponse index) {
        VaadinSession session = VaadinSession.getCurrent();
        if (session == null
                || !(index.getVaadinRequest() instanceof HttpServletRequest request)
                || isOnAnothersBehalf(request)) {
            return;
        }
        AppUrl url = RequestUrls.inApp(request).orElse(null);
        boolean isShell = url != null && isPwaShell(url, request);
        // The service worker keeps the shell, and shows it at every URL while the user is offline.
        if (url == null || (isShell && "empty".equals(request.getHeader("Sec-Fetch-Dest")))) {
            return;
        }
        if (refuseByUrlRule(url, request, index)) {
            return;
        }
        RouteState shown = index.getUI()
                .map(ui -> UiRouter.of(ui).context().views().top().state())
                .orElse(null);
        DocumentAnswer answer = DocumentResolver.answer(
                session, url, FlowRoutes.of(session), new ChecksWithoutUi(session.getService(), false), shown);
        RouterSettings settings = RouterApp.of(session.getService()).settings();
        if (settings.httpStatuses() && !isShell) {
            setStatus(answer, index);
        }
        if (answer.loaded()) {
            index.getVaadinResponse().setHeader("Cache-Control", "no-store");
        }
        new DocumentHead(index.getDocument(), () -> RequestUrls.root(request, settings))
                .write(answer, settings.publicOrigin().isPresent());
    }

    /** After a forward or an error, the path is not the one that the browser has and will navigate to. */
    private static boolean isOnAnothersBehalf(HttpServletRequest request) {
        return request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null
                || request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) != null;
    }

    /**
     * A security filter has seen the URL only as it was spelled. If a rule refuses its routed or its usual spelling, this answers in
     * place of the page: with the usual public URL, where the filter can send the user to log in, or else with 403.
     */
    private static boolean refuseByUrlRule(AppUrl url, HttpServletRequest request, IndexHtmlResponse index) {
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
            setLocation(
                    AppUrl.parse(table.publicUrls()
                            .toPublic(usual, url, read.locale())
                            .toString()
                            .replaceFirst("^([^?]+)/(?=\\?|$)", "$1")),
                    index);
        }
        index.getDocument().empty();
        return true;
    }

    /** A service worker is not installed unless the shell answers 200. */
    private static boolean isPwaShell(AppUrl url, HttpServletRequest request) {
        PwaRegistry pwa = url.path().equals("/") || url.path().equals("/index.html")
                ? PwaRegistry.getInstance(request.getServletContext())
                : null;
        return pwa != null && pwa.getPwaConfiguration().isEnabled();
    }

    private static void setStatus(DocumentAnswer answer, IndexHtmlResponse index) {
        if (answer.status() != HttpStatusCode.OK.getCode()) {
            index.getVaadinResponse().setStatus(answer.status());
        }
        if (answer.movedTo() != null) {
            setLocation(answer.movedTo(), index);
        }
    }

    /** It is relative, as the page's base is, so that it holds behind any proxy and names no host. */
    private static void setLocation(AppUrl target, IndexHtmlResponse index) {
        String base =
                BootstrapHandlerHelper.getServiceUrl(index.getVaadinRequest()).replaceFirst("^\\./\\.\\.", "..");
        HttpServletRequest request = (HttpServletRequest) index.getVaadinRequest();
        String root = request.getContextPath() + request.getServletPath();
        boolean lacksSlash = !root.isEmpty() && request.getPathInfo() == null;
        index.getVaadinResponse()
                .setHeader(
                        "Location",
                        (lacksSlash ? "." + PathText.toAscii(root.substring(root.lastIndexOf('/'))) : base) + target);
    }
}
