package org.vaadin.addons.typedrouter.route;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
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
        return new SitemapSources(List.of(), path -> false, Duration.ofMinutes(5), request -> "");
    }

    /**
     * Adds destinations, such as those of routes with path values. Access control still decides on each, but guards are not asked.
     *
     * @param destinations called each time the list is worked out, and must give the same order each time. Its stream is closed after use
     */
    Sitemap with(Supplier<? extends Stream<? extends Destination>> destinations);

    /** Leaves out the pages whose routed URL meets a condition. */
    Sitemap without(Predicate<AppUrl> condition);

    /** Sets for how long the list is kept before it is worked out again. The default is five minutes; zero keeps none. */
    default Sitemap keptFor(Duration time) {
        throw new UnsupportedOperationException("Start with Sitemap.ofOpenPages()");
    }

    /**
     * Keeps a list for each tenant, where something else than a {@link UrlRewrite} tells them apart, such as the host.
     *
     * @param tenant names a request's tenant. Each name costs a list, so it must not pass on whatever a client sends
     */
    default Sitemap perTenant(Function<HttpServletRequest, String> tenant) {
        throw new UnsupportedOperationException("Start with Sitemap.ofOpenPages()");
    }
}
