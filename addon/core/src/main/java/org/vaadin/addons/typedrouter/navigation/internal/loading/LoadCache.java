package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;

/** A UI's loads that can serve a later navigation: preloaded ones, and those whose route has a stale time. */
final class LoadCache {

    /** @param stale whether it may show only while a fresh one is fetched */
    record Hit(Load load, boolean stale) {}

    private final RouterSettings settings;

    /** Least recently used first. */
    private final Map<Load.Inputs, Load> loads = new LinkedHashMap<>(16, 0.75f, true);

    LoadCache(RouterSettings settings) {
        this.settings = settings;
    }

    List<Load> loads() {
        dropExpired();
        return List.copyOf(loads.values());
    }

    @Nullable
    Hit get(Load.Inputs inputs) {
        dropExpired();
        Load load = loads.get(inputs);
        return load == null ? null : new Hit(load, load.job().isDone() && !isYoungerThan(load, freshFor(load)));
    }

    void put(Load load) {
        if (load.isPreloaded()
                || !load.options()
                        .staleTime()
                        .plus(load.options().staleWhileRevalidate())
                        .isZero()) {
            loads.put(load.inputs(), load);
            for (Iterator<Load> oldest = loads.values().iterator(); loads.size() > settings.maxCachedResults(); ) {
                oldest.next();
                oldest.remove();
            }
        }
    }

    void removeIf(Predicate<Load> condition) {
        loads.values().removeIf(condition);
    }

    boolean holds(Load load) {
        return loads.containsValue(load);
    }

    private void dropExpired() {
        loads.values()
                .removeIf(load -> load.hasFailed()
                        || (load.job().isDone()
                                && !isYoungerThan(
                                        load, freshFor(load).plus(load.options().staleWhileRevalidate()))));
    }

    private Duration freshFor(Load load) {
        Duration own = load.options().staleTime();
        return load.isPreloaded() && own.compareTo(settings.preloadStaleTime()) < 0 ? settings.preloadStaleTime() : own;
    }

    private boolean isYoungerThan(Load load, Duration age) {
        return Duration.between(
                                requireNonNull(load.job().result()).at(),
                                settings.clock().instant())
                        .compareTo(age)
                < 0;
    }
}
