package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The loader results of a screen, and the loads that it waits for. It is left out of serialization. */
public final class ScreenData {

    enum Wait {
        /** Holding the request. */
        BLOCKING,
        /** Across requests. */
        DEFERRED,
        /** Not at all: a stale result shows meanwhile. */
        BACKGROUND
    }

    record Wanted(Load load, int level, Wait how) {}

    /** What subscribers and views read. */
    final Map<Class<?>, Load> shown = new LinkedHashMap<>();

    /** What the screen's URL calls for, outermost first. */
    List<Wanted> wanted = List.of();

    /** The inputs that {@link #wanted} was worked out from, or null before the first time. */
    @Nullable
    List<Object> wantedFor;

    ScreenData copy() {
        ScreenData copy = new ScreenData();
        copy.shown.putAll(shown);
        copy.wanted = wanted;
        copy.wantedFor = wantedFor;
        return copy;
    }

    /** Takes away the results of a route that has failed, and of those below it. */
    void dropFrom(int level) {
        for (Wanted each : wanted) {
            if (each.level() >= level) {
                shown.remove(each.load().inputs.loader());
            }
        }
    }

    public Collection<Load> shown() {
        return shown.values();
    }

    @Nullable
    Object valueOrNull(Class<?> loader) {
        Load load = shown.get(loader);
        return load == null ? null : requireNonNull(load.job.result()).value();
    }

    void addRunningTo(List<Load> running) {
        for (Wanted each : wanted) {
            if (!each.load().hasFailed() && shown.get(each.load().inputs.loader()) != each.load()) {
                running.add(each.load());
            }
        }
    }
}
