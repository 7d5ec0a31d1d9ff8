package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.RequestHandler;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapPages;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapWriter;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.route.internal.Translations;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Serves {@code sitemap.xml}, if the application has asked for one. It takes no lock, as a long list would hold up the user's pages. */
final class SitemapHandler implements RequestHandler {

    private static final long serialVersionUID = 1L;
    private static final String PATH = "/sitemap.xml";

    @Override
    public boolean handleRequest(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        String path = request.getPathInfo();
        if (path == null || !path.endsWith(PATH) || !(request instanceof HttpServletRequest http)) {
            return false;
        }
        RouterApp app = RouterApp.of(session.getService());
        Sitemap sitemap = app.settings().sitemap().orElse(null);
        AppUrl url = RequestUrls.inApp(http).orElse(null);
        AppUrl routed =
                sitemap == null || url == null ? null : app.table().publicUrls().withoutRewrite(url);
        if (sitemap == null || url == null || routed == null || !routed.path().equals(PATH)) {
            return false;
        }
        Locale locale = app.table().publicUrls().locales().stream().findFirst().orElseGet(Locale::getDefault);
        DocumentEnvironment environment = new DocumentEnvironment(session, locale, url);
        UrlRules rules = session.getService().getContext().getAttribute(UrlRules.class);
        Consumer<Predicate<AppUrl>> list = admits -> {
            SitemapPages pages = new SitemapPages(
                    environment,
                    sitemap,
                    FlowRoutes.ofApplication(session),
                    new ChecksWithoutUi(session.getService(), admits::test, true));
            Translations.inDocument(
                    locale,
                    () -> send(new SitemapWriter(pages, RequestUrls.root(http, app.settings())), url, response));
        };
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
        return true;
    }

    /** Returns whether there is such a part. */
    private static boolean send(SitemapWriter sitemap, AppUrl url, VaadinResponse response) {
        Optional<String> asked = url.search().get(SitemapWriter.PART);
        int part = asked.map(text -> text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0)
                .orElse(1);
        if (part < 1 || part > sitemap.parts()) {
            response.setStatus(HttpStatusCode.NOT_FOUND.getCode());
            return false;
        }
        response.setContentType("application/xml;charset=UTF-8");
        try {
            // Not closed: after a failure, the container is to see that the answer is not whole.
            Writer out = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8));
            if (asked.isEmpty() && sitemap.parts() > 1) {
                sitemap.writeIndex(out, url);
            } else {
                sitemap.writePart(out, part);
            }
            out.flush();
            return true;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
