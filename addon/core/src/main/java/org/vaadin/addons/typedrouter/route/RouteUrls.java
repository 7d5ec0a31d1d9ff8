package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.RouteHost;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.route.internal.TableAccess;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Builds and matches URLs with no UI, for e-mails, jobs and tests. Thread-safe; make one and keep it.
 *
 * <pre>{@code
 * RouteUrls urls = RouteUrls.of(new ShopRoutes().routes());
 * String link = "https://shop.example" + urls.urlOf(new Product(42));
 * }</pre>
 */
public final class RouteUrls {

    static {
        TableAccess.install(urls -> urls.table);
    }

    private final RouteTable table;

    private final AppUrl from;
    private final @Nullable Locale locale;

    private RouteUrls(RouteTable table, AppUrl from, @Nullable Locale locale) {
        this.table = table;
        this.from = from;
        this.locale = locale;
    }

    /**
     * Reads trees with the default codecs and validator.
     *
     * @throws DeclarationException if a tree has a mistake
     */
    public static RouteUrls of(RouteTree... trees) {
        return of(SchemaSettings.defaults(), List.of(trees));
    }

    /**
     * Reads trees with the application's codecs and validator.
     *
     * @throws DeclarationException if a tree has a mistake
     */
    public static RouteUrls of(SchemaSettings settings, List<RouteTree> trees) {
        RouteTable table = new RouteTable(settings, RouteHost.NONE);
        trees.forEach(table::add);
        table.checkTargets();
        return new RouteUrls(table, PublicUrls.ROOT, null);
    }

    /** Returns a copy that builds URLs in one of the {@linkplain RouteTree#locales languages}, instead of the default one. */
    public RouteUrls in(Locale language) {
        return new RouteUrls(table, from, requireNonNull(language, "language"));
    }

    /** Returns a copy that gives a {@link UrlRewrite} this URL as the one at which the user came in, instead of {@code /}. */
    public RouteUrls from(AppUrl publicUrl) {
        return new RouteUrls(table, requireNonNull(publicUrl, "publicUrl"), locale);
    }

    /**
     * Returns a destination's URL, in its public form.
     *
     * @throws IllegalArgumentException if no route has it, or if a value is invalid or cannot stand in a path
     */
    public AppUrl urlOf(Destination destination) {
        return table.publicUrls().toPublic(table.addressOf(destination).url(), from, locale);
    }

    /** Returns the routes that a public URL's path matches, outermost first, or an empty list. Redirects are not followed. */
    public List<RouteMatch> match(AppUrl url) {
        PublicUrls.Routed routed = table.publicUrls().toRouted(url);
        Matched matched = routed == null ? null : table.match(routed.url().path());
        if (matched == null) {
            return List.of();
        }
        if (matched.failure() != null) {
            throw matched.failure();
        }
        return matched.describe(table.settings(), loader -> null);
    }
}
