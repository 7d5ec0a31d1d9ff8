package org.vaadin.addons.typedrouter.flow.document;

import com.vaadin.flow.server.RequestHandler;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.flow.access.ChecksWithoutUi;
import org.vaadin.addons.typedrouter.flow.registry.FlowRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapCache;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapPages;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapParts;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.route.internal.Translations;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Serves {@code sitemap.xml}, if the application has asked for one. It takes no lock, as a long list would hold up the user's pages. */
public final class SitemapHandler implements RequestHandler {
    private static final long serialVersionUID = 1L;

    @Override
    public boolean handleRequest(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        String path = request.getPathInfo();
        if (path == null
                || !path.endsWith(SitemapAnswers.PATH)
                || !(request instanceof HttpServletRequest http)
                || !(response instanceof HttpServletResponse out)) {
            return false;
        }
        RouterApp app = RouterApp.of(session.getService());
        Sitemap sitemap = app.settings().sitemap().orElse(null);
        return sitemap != null
                && app.shared(SitemapAnswers.class, () -> new SitemapAnswers(app, sitemap))
                        .answer(http, out, key -> list(sitemap, session, request, key));
    }

    private static SitemapParts list(
            Sitemap sitemap, VaadinSession session, VaadinRequest request, SitemapCache.Key key) {
        VaadinService service = session.getService();
        Locale locale = RouterApp.of(service).table().publicUrls().locales().stream()
                .findFirst()
                .orElseGet(Locale::getDefault);
        List<SitemapParts> result = new ArrayList<>(1);
        Consumer<Predicate<AppUrl>> list = admits -> {
            SitemapPages pages = new SitemapPages(
                    new DocumentEnvironment(session, locale, key.self()),
                    sitemap,
                    FlowRoutes.ofApplication(session),
                    new ChecksWithoutUi(service, admits::test, true));
            result.add(Translations.inDocument(locale, () -> new SitemapParts(pages, key.pass())));
        };
        UrlRules rules = service.getContext().getAttribute(UrlRules.class);
        // The session is not locked, and holds the user who is asking, whom the list must not depend on.
        VaadinSession.setCurrent(null);
        try {
            if (rules == null) {
                list.accept(any -> true);
            } else {
                rules.asAnonymous(request, list);
            }
        } finally {
            VaadinSession.setCurrent(session);
        }
        return result.get(0);
    }
}
