package org.vaadin.addons.typedrouter.flow.document;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.vaadin.addons.typedrouter.flow.access.Callers;
import org.vaadin.addons.typedrouter.flow.access.ChecksWithoutUi;
import org.vaadin.addons.typedrouter.flow.registry.FlowRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentAnswer;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentResolver;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapPages;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapPart;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapParts;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Wires documents and sitemaps to Flow as the adapter does, for the tests of other packages. */
public final class FlowDocuments {

    private FlowDocuments() {}

    public static DocumentAnswer answer(VaadinSession session, AppUrl url) {
        ChecksWithoutUi checks = new ChecksWithoutUi(session.getService(), any -> true, false);
        return DocumentResolver.answer(
                session, url, FlowRoutes.of(session), checks, Callers.ofDocument(VaadinRequest.getCurrent()), null);
    }

    public static SitemapPages sitemapPages(
            VaadinSession session, Sitemap sitemap, SerializablePredicate<AppUrl> urlRules) {
        return new SitemapPages(
                new DocumentEnvironment(session, Locale.ENGLISH, AppUrl.parse("/")),
                sitemap,
                FlowRoutes.ofApplication(session),
                new ChecksWithoutUi(session.getService(), urlRules, true));
    }

    public static String xml(SitemapPart part, String root) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertDoesNotThrow(() -> part.write(out, root));
        return out.toString(StandardCharsets.UTF_8);
    }

    /** Returns the first part of a sitemap, with no origin. */
    public static String xml(SitemapPages pages) {
        return xml(new SitemapParts(pages, 0).part(1).orElseThrow(), "");
    }
}
