package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loader results of a page, and the loads that it waits for. Immutable, and left out of serialization. */
public final class LoaderData {

    public static final LoaderData NONE = new LoaderData(Map.of(), List.of(), null);

    enum Wait {
        /** Holding the request. */
        BLOCKING,
        /** Across requests. */
        DEFERRED,
        /** Not at all: a stale result shows meanwhile. */
        BACKGROUND
    }

    record Wanted(Load load, int level, Wait how) {}

    private final Map<Class<?>, Load> shown;
    private final List<Wanted> wanted;
    private final @Nullable List<Object> wantedFor;

    private LoaderData(Map<Class<?>, Load> shown, List<Wanted> wanted, @Nullable List<Object> wantedFor) {
        this.shown = shown;
        this.wanted = wanted;
        this.wantedFor = wantedFor;
    }

    /** Returns the loads whose results subscribers and views read. */
    public List<Load> shown() {
        return List.copyOf(shown.values());
    }

    public @Nullable Load shown(Class<?> loader) {
        return shown.get(loader);
    }

    public @Nullable Object valueOrNull(Class<?> loader) {
        Load load = shown.get(loader);
        return load == null ? null : load.value();
    }

    /** Tells whether no loader has been asked yet, as after the session was restored. */
    public boolean isUnloaded() {
        return wantedFor == null;
    }

    /** Returns the loads whose results have not been taken yet. */
    public Stream<Load> running() {
        return wanted.stream()
                .map(Wanted::load)
                .filter(load -> !load.hasFailed() && shown.get(load.inputs().loader()) != load);
    }

    /** Takes away the results of a route that has failed, and of those below it. */
    public LoaderData withoutResultsFrom(int level) {
        Map<Class<?>, Load> next = new LinkedHashMap<>(shown);
        wanted.stream()
                .filter(each -> each.level() >= level)
                .forEach(each -> next.remove(each.load().inputs().loader()));
        return new LoaderData(next, wanted, wantedFor);
    }

    /** Keeps the results, but lets no later navigation take them over. */
    public LoaderData withoutLoads() {
        return wanting(List.of(), wantedFor);
    }

    /** Returns what the page's URL calls for, outermost first. */
    List<Wanted> wanted() {
        return wanted;
    }

    /** Returns the inputs that {@link #wanted()} was worked out from. */
    @Nullable
    List<Object> wantedFor() {
        return wantedFor;
    }

    LoaderData wanting(List<Wanted> next, @Nullable List<Object> inputs) {
        return new LoaderData(shown, List.copyOf(next), inputs);
    }

    LoaderData showing(Load load) {
        if (shown.get(load.inputs().loader()) == load) {
            return this;
        }
        Map<Class<?>, Load> next = new LinkedHashMap<>(shown);
        next.put(load.inputs().loader(), load);
        return new LoaderData(next, wanted, wantedFor);
    }
}
