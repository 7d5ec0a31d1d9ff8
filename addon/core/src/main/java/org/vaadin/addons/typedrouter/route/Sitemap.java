package org.vaadin.addons.typedrouter.route;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.route.internal.SitemapSources;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * What {@code /sitemap.xml} lists, for {@code RouterSettings.withSitemap}. Immutable. Applications do not implement this interface.
 *
 * <pre>{@code
 * Sitemap.ofOpenPages().with(() -> products.ids().map(Product::new))
 * }</pre>
 */
public interface Sitemap {

    /** Lists each route that needs no path value, has no guard and is open to a visitor who has not logged in. */
    static Sitemap ofOpenPages() {
        return new SitemapSources(List.of(), path -> false);
    }

    /**
     * Adds destinations, such as those of routes with path values. Access control still decides on each, but guards are not asked.
     *
     * @param destinations called twice for a request, and must give the same order each time. Its stream is closed after use
     */
    Sitemap with(Supplier<? extends Stream<? extends Destination>> destinations);

    /** Leaves out the pages whose routed URL meets a condition. */
    Sitemap without(Predicate<AppUrl> condition);
}
