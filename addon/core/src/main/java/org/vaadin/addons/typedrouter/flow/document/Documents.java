package org.vaadin.addons.typedrouter.flow.document;

import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.PwaRegistry;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.IndexHtmlRequestListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.vaadin.addons.typedrouter.flow.access.Callers;
import org.vaadin.addons.typedrouter.flow.access.ChecksWithoutUi;
import org.vaadin.addons.typedrouter.flow.registry.FlowRoutes;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentAnswer;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentResolver;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Gives the index page the status, title and tags of its URL. Flow calls it only for requests that no other handler has taken. */
public final class Documents implements IndexHtmlRequestListener {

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
        UrlRules rules = session.getService().getContext().getAttribute(UrlRules.class);
        ChecksWithoutUi checks =
                new ChecksWithoutUi(session.getService(), UrlRuleCheck.unseenBy(rules, url, request, index), false);
        if (rules != null && UrlRuleCheck.refuse(url, checks, session, index)) {
            keepOutOfCaches(index);
            return;
        }
        RouteState shown =
                index.getUI().map(ui -> RouterViews.in(ui).top().state()).orElse(null);
        DocumentAnswer answer = DocumentResolver.answer(
                session, url, FlowRoutes.of(session), checks, Callers.ofDocument(index.getVaadinRequest()), shown);
        RouterSettings settings = RouterApp.of(session.getService()).settings();
        if (settings.httpStatuses() && !isShell) {
            setStatus(answer, index);
        }
        // A security filter may let only this user see the title, tags or redirect, so no cache may share them.
        boolean tells = !answer.title().isEmpty() || !answer.tags().isEmpty() || answer.movedTo() != null;
        if (answer.personal() || (tells && (rules != null || request.getUserPrincipal() != null))) {
            keepOutOfCaches(index);
        }
        new DocumentHead(
                        index.getDocument(),
                        () -> RequestUrls.root(request, settings),
                        PathText.toAscii(request.getServletPath()))
                .write(answer, settings.publicOrigin().isPresent());
    }

    /** Not just "private", which would take the place of the stricter header that Spring Security sets by default. */
    private static void keepOutOfCaches(IndexHtmlResponse index) {
        index.getVaadinResponse().setHeader("Cache-Control", "no-store");
    }

    /** After a forward or an error, the path is not the one that the browser has and will navigate to. */
    private static boolean isOnAnothersBehalf(HttpServletRequest request) {
        return request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null
                || request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) != null;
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
            RequestUrls.setLocation(answer.movedTo(), index);
        }
    }
}
