package org.vaadin.addons.typedrouter.flow.registry;

import com.vaadin.flow.router.RouteBaseData;
import com.vaadin.flow.router.internal.AbstractRouteRegistry;
import com.vaadin.flow.router.internal.ConfigureRoutes;
import com.vaadin.flow.router.internal.ConfiguredRoutes;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first segments of an application's stock routes, which spare most typed paths a search of Flow's registry. Thread-safe. */
final class StockPrefixes {

    /** Flow replaces its configuration at each change, so that tells whether the segments still hold. */
    private record Snapshot(ConfiguredRoutes configuration, Set<String> segments, boolean anyParameter) {}

    private volatile @Nullable Snapshot last;

    /** Returns false only if no stock route can match a path that has this first segment. */
    boolean mayHave(String segment, AbstractRouteRegistry registry, TypedTargets typed) {
        ConfiguredRoutes configuration = registry.getConfiguration();
        if (configuration instanceof ConfigureRoutes || segment.isEmpty() || segment.indexOf('%') >= 0) {
            return true;
        }
        Snapshot known = last;
        if (known == null || known.configuration() != configuration) {
            Set<String> segments = registry.getRegisteredRoutes().stream()
                    .filter(route -> !typed.isOnlyTyped(route.getNavigationTarget()))
                    .flatMap(route -> Stream.concat(Stream.of(route), route.getRouteAliases().stream()))
                    .map(RouteBaseData::getTemplate)
                    .map(template -> template.replaceFirst("^/*([^/]*).*", "$1"))
                    .collect(Collectors.toSet());
            known = new Snapshot(
                    configuration, segments, segments.stream().anyMatch(each -> !each.matches("[\\w.~-]*")));
            last = known;
        }
        return known.anyParameter() || known.segments().contains(segment);
    }
}
