package org.vaadin.addons.typedrouter.flow.document;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapCache;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapPart;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapParts;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.SitemapSources;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Answers requests for an application's sitemap from the lists that are kept. Only a request that reaches Flow can have one worked out. Thread-safe. */
public final class SitemapAnswers {
    public static final String PATH = "/sitemap.xml";

    private final RouterApp app;
    private final SitemapSources sitemap;
    private final SitemapCache cache;

    /** The context path and the mapping of the servlet that has last worked a list out. */
    private volatile String mount = "";

    SitemapAnswers(RouterApp app, Sitemap sitemap) {
        this.app = app;
        this.sitemap = (SitemapSources) sitemap;
        cache = new SitemapCache(app.settings().clock(), this.sitemap.lifetime());
    }

    /** Answers a request that has not reached Flow, and returns false if that takes a list which is not kept. */
    public boolean answerFromCache(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String start = mount;
        return (request.getRequestURI() + "/").startsWith(start + "/") && answer(request, response, start, cache::find);
    }

    /**
     * Answers a request to Flow's servlet, and returns false if it is not for the sitemap.
     *
     * @param work makes a pass over the pages of a tenant
     */
    boolean answer(
            HttpServletRequest request, HttpServletResponse response, Function<SitemapCache.Key, SitemapParts> work)
            throws IOException {
        String start = request.getContextPath() + request.getServletPath();
        return answer(request, response, start, key -> {
            mount = start;
            return cache.get(key, () -> work.apply(key));
        });
    }

    private boolean answer(HttpServletRequest request, HttpServletResponse response, String start, Lists lists)
            throws IOException {
        PublicUrls urls = app.table().publicUrls();
        AppUrl url = RequestUrls.below(request, start).orElse(null);
        AppUrl routed = url == null ? null : urls.withoutRewrite(url);
        if (url == null || routed == null || !routed.path().equals(PATH)) {
            return false;
        }
        // The key has only what the rewrite keeps of the URL. Otherwise each made-up query would cost a new list.
        AppUrl self = urls.withRewrite(PublicUrls.ROOT.withPath(PATH), url);
        String tenant = requireNonNull(sitemap.tenant().apply(request), "The sitemap's tenant is null");
        SitemapCache.Listed listed = lists.get(new SitemapCache.Key(self, tenant, 0));
        Optional<String> asked = url.search().get(SitemapParts.PART);
        int part = asked.map(text -> text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0)
                .orElse(1);
        boolean exists = listed != null && part >= 1 && part <= listed.parts().count();
        if (exists && SitemapParts.passOf(part) > 0) {
            listed = lists.get(new SitemapCache.Key(self, tenant, SitemapParts.passOf(part)));
        }
        if (listed == null) {
            return false;
        }
        SitemapParts parts = listed.parts();
        Optional<SitemapPart> file = !exists
                ? Optional.empty()
                : asked.isEmpty() && parts.count() > 1 ? Optional.of(parts.index(self)) : parts.part(part);
        if (file.isEmpty()) {
            response.setStatus(HttpServletResponse.SC_NOT_FOUND);
        } else {
            send(file.get(), listed.at(), RequestUrls.root(request, start, app.settings()), request, response);
        }
        return true;
    }

    private static void send(
            SitemapPart file, Instant made, String root, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String tag = '"' + file.version(root) + '"';
        response.setHeader("ETag", tag);
        response.setDateHeader("Last-Modified", made.toEpochMilli());
        if (!response.containsHeader("Cache-Control")) {
            // Otherwise a shared cache could keep the file, and serve others an origin from a forged header.
            response.setHeader("Cache-Control", "no-cache");
        }
        if (isUnchanged(request, tag, made)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            response.setContentType("application/xml;charset=UTF-8");
            file.write(response.getOutputStream(), root);
        }
    }

    private static boolean isUnchanged(HttpServletRequest request, String tag, Instant made) {
        String known = request.getHeader("If-None-Match");
        if (known != null) {
            return known.contains(tag) || known.strip().equals("*");
        }
        try {
            return request.getDateHeader("If-Modified-Since")
                    >= made.truncatedTo(ChronoUnit.SECONDS).toEpochMilli();
        } catch (IllegalArgumentException noDate) {
            return false;
        }
    }

    private interface Lists {
        SitemapCache.@Nullable Listed get(SitemapCache.Key key);
    }
}
