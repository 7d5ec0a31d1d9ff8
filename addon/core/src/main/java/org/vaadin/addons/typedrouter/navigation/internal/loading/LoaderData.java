package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loader results of a page, and the loads that it waits for. Immutable, and left out of serialization. */
public final class LoaderData {

    public static final LoaderData NONE = new LoaderData(Map.of(), Map.of(), List.of(), null);

    enum Wait {
        /** The request waits for the result. */
        BLOCKING,
        /** The page waits for the result, but the request does not. */
        DEFERRED,
        /** Nothing waits, and a stale result shows meanwhile. */
        BACKGROUND,
        /** Nothing waits, and a placeholder shows meanwhile. */
        STREAMED
    }

    record Wanted(Load load, int level, Wait how) {

        boolean isInBackground() {
            return how == Wait.STREAMED || how == Wait.BACKGROUND;
        }
    }

    private final Map<Class<?>, Load> shown;
    /**
     * The loads that have failed without causing an error view: streamed ones, and those for which the {@link FailurePolicy} kept the page.
     */
    private final Map<Class<?>, Load> failed;

    private final List<Wanted> wanted;
    private final @Nullable List<Object> wantedFor;

    private LoaderData(
            Map<Class<?>, Load> shown,
            Map<Class<?>, Load> failed,
            List<Wanted> wanted,
            @Nullable List<Object> wantedFor) {
        this.failed = failed;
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
        return wanted.stream().filter(each -> !isTaken(each)).map(Wanted::load);
    }

    /** Tells whether it waits for a result that the page cannot do without. */
    public boolean holdsPageBack() {
        return wanted.stream().anyMatch(each -> each.how() == Wait.DEFERRED && !isTaken(each));
    }

    private boolean isTaken(Wanted each) {
        Load load = each.load();
        Class<?> loader = load.inputs().loader();
        return shown.get(loader) == load
                || (each.how() == Wait.STREAMED ? failed.get(loader) == load : load.hasFailed());
    }

    /** Tells whether both wait for the very same list of loads, as a page's data does before and after it is marked as expired. */
    public boolean hasLoadsOf(LoaderData other) {
        return !wanted.isEmpty() && wanted == other.wanted;
    }

    /** Tells whether a load's result or failure is here to be read. */
    boolean hasOutcomeOf(Load load) {
        Class<?> loader = load.inputs().loader();
        return shown.get(loader) == load || failed.get(loader) == load;
    }

    /** Tells whether a load has ended that can be taken now. A page takes its results from the outside in. */
    public boolean hasNews() {
        for (Wanted each : wanted) {
            if (!hasOutcomeOf(each.load()) && (each.load().job().isDone() || !each.isInBackground())) {
                return each.load().job().isDone();
            }
        }
        return false;
    }

    /** Returns how far one loader has come. */
    public LoadProgress progress(Class<?> loader) {
        boolean loading = running().anyMatch(load -> load.inputs().loader() == loader);
        Load failure = loading ? null : failed.get(loader);
        return new LoadProgress(loading, shown.get(loader), failure == null ? null : failure.error());
    }

    /** Returns all loads that it holds. */
    Stream<Load> loads() {
        return Stream.concat(shown.values().stream(), wanted.stream().map(Wanted::load));
    }

    /** Takes away the results of a route that has failed, and of those below it. */
    public LoaderData withoutResultsFrom(int level) {
        Map<Class<?>, Load> next = new LinkedHashMap<>(shown);
        wanted.stream()
                .filter(each -> each.level() >= level)
                .forEach(each -> next.remove(each.load().inputs().loader()));
        return new LoaderData(next, failed, wanted, wantedFor);
    }

    /** Keeps the results, but lets no later navigation take them over. */
    public LoaderData withoutLoads() {
        return wanting(List.of(), wantedFor);
    }

    /** Gives up the loads whose results have not been taken. */
    public LoaderData withoutRunning() {
        return wanting(wanted.stream().filter(this::isTaken).toList(), wantedFor);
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
        return new LoaderData(shown, failed, List.copyOf(next), inputs);
    }

    LoaderData showing(Load load) {
        if (shown.get(load.inputs().loader()) == load) {
            return this;
        }
        Map<Class<?>, Load> next = new LinkedHashMap<>(shown);
        next.put(load.inputs().loader(), load);
        return new LoaderData(next, without(failed, load), wanted, wantedFor);
    }

    /** Takes the failure of a streamed load. An older result goes, since it is no longer true. */
    LoaderData failing(Load load) {
        Map<Class<?>, Load> next = new HashMap<>(failed);
        return next.put(load.inputs().loader(), load) == load
                ? this
                : new LoaderData(without(shown, load), next, wanted, wantedFor);
    }

    /** Takes the failure of a load, and goes on showing an older result if there is one. */
    LoaderData sparing(Load load, @Nullable Load older) {
        Map<Class<?>, Load> next = new HashMap<>(failed);
        next.put(load.inputs().loader(), load);
        return new LoaderData(older == null ? without(shown, load) : showing(older).shown, next, wanted, wantedFor);
    }

    /** Tells whether a load has been refused, or has waited for its turn until its time was up. */
    public boolean hasRunOutOfPlaces() {
        return loads().anyMatch(load -> !load.job().hasBegun()
                && (load.error() instanceof RejectedExecutionException || load.error() instanceof TimeoutException));
    }

    /** Returns the outermost loader whose failure has not been taken. There must be one. */
    public Class<?> firstFailed() {
        return wanted.stream()
                .map(Wanted::load)
                .filter(load -> load.hasFailed() && !hasOutcomeOf(load))
                .findFirst()
                .orElseThrow()
                .inputs()
                .loader();
    }

    /** Returns the outermost failure despite which the page goes on showing as it was, or null. */
    public @Nullable Throwable failedRefresh() {
        for (Wanted each : failed.isEmpty() ? List.<Wanted>of() : wanted) {
            Class<?> loader = each.load().inputs().loader();
            if (failed.get(loader) == each.load() && (each.how() != Wait.STREAMED || shown.containsKey(loader))) {
                return each.load().error();
            }
        }
        return null;
    }

    private static Map<Class<?>, Load> without(Map<Class<?>, Load> loads, Load ofLoader) {
        Map<Class<?>, Load> next = new LinkedHashMap<>(loads);
        next.remove(ofLoader.inputs().loader());
        return next;
    }
}
