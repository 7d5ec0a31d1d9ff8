package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A {@link Sitemap} as the router reads it. */
public record SitemapSources(
        List<Supplier<? extends Stream<? extends Destination>>> suppliers,
        Predicate<AppUrl> leftOut,
        Duration lifetime,
        Function<HttpServletRequest, String> tenant)
        implements Sitemap {

    @Override
    public Sitemap with(Supplier<? extends Stream<? extends Destination>> destinations) {
        List<Supplier<? extends Stream<? extends Destination>>> all = new ArrayList<>(suppliers);
        all.add(requireNonNull(destinations, "destinations"));
        return new SitemapSources(List.copyOf(all), leftOut, lifetime, tenant);
    }

    @Override
    public Sitemap without(Predicate<AppUrl> condition) {
        return new SitemapSources(suppliers, leftOut.or(condition), lifetime, tenant);
    }

    @Override
    public Sitemap keptFor(Duration time) {
        return new SitemapSources(suppliers, leftOut, Durations.usable("keptFor", time), tenant);
    }

    @Override
    public Sitemap perTenant(Function<HttpServletRequest, String> next) {
        return new SitemapSources(suppliers, leftOut, lifetime, requireNonNull(next, "tenant"));
    }
}
