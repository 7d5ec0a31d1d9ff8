package org.vaadin.addons.typedrouter.route;

import java.util.List;
import org.vaadin.addons.typedrouter.route.internal.Matched;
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

    private RouteUrls(RouteTable table) {
        this.table = table;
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
        return new RouteUrls(table);
    }

    /**
     * Returns a destination's URL.
     *
     * @throws IllegalArgumentException if no route has it, or if a value is invalid or cannot stand in a path
     */
    public AppUrl urlOf(Destination destination) {
        return table.addressOf(destination).url();
    }

    /** Returns the routes that the URL's path matches, outermost first, or an empty list. Redirects are not followed. */
    public List<RouteMatch> match(AppUrl url) {
        Matched matched = table.match(url.path());
        if (matched == null) {
            return List.of();
        }
        if (matched.failure() != null) {
            throw matched.failure();
        }
        return matched.describe(table.settings(), loader -> null);
    }
}
