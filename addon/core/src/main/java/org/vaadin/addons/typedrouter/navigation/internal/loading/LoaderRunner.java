package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.TaskKind;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Tasks;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.internal.LoadPolicy;
import org.vaadin.addons.typedrouter.route.internal.LoaderSpec;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Starts the loaders that a page needs, or finds their results in what shows, in what runs, or in the cache. */
public final class LoaderRunner implements Serializable {
    private static final long serialVersionUID = 1L;

    private final RouteEnvironment environment;

    /** Null for a document, which waits for all that it needs. */
    private final @Nullable RoundTrip roundTrip;

    /** What was loaded for the document, until the first page has asked for its loaders. */
    private transient @Nullable LoaderData fromDocument;

    private transient @Nullable LoadCache cache;
    private transient @Nullable List<Load> running;

    /** Counts the times that all results became out of date. */
    private int epoch;

    /** Loads from before this epoch may not even finish. */
    private int oldestEpoch;

    private int invalidations;
    private int retries;

    public LoaderRunner(RouteEnvironment environment, @Nullable RoundTrip roundTrip) {
        this.environment = environment;
        this.roundTrip = roundTrip;
    }

    public List<Load> cached() {
        return cache().loads();
    }

    /** Drops all results and all loads that are running, as when they are another user's. */
    public void dropAll() {
        invalidateAll();
        oldestEpoch = epoch;
    }

    private void invalidateAll() {
        epoch++;
        invalidations++;
        cache = null;
    }

    /**
     * Makes some results out of date. A load that a page is waiting for still finishes and shows, and one more follows it. Otherwise a page
     * whose data is invalidated faster than it loads would never get any.
     *
     * @param inUse the data of all that shows or is being loaded
     */
    public void invalidate(LoadSelection selection, List<LoaderData> inUse) {
        if (selection.equals(LoadSelection.ALL)) {
            invalidateAll();
            return;
        }
        invalidations++;
        ParentSearch selected = new ParentSearch(
                (load, search) -> selection.includes().test(load.inputs()) || search.anyParentOf(load));
        Stream.of(inUse.stream().flatMap(LoaderData::loads), cached().stream(), running().stream())
                .flatMap(Function.identity())
                .filter(selected::meets)
                .forEach(Load::invalidate);
        cache().removeIf(load -> !load.isCurrent(epoch));
    }

    /** Counts the times that the application's data may have changed. */
    public int invalidations() {
        return invalidations;
    }

    /** Has a streamed loader that has failed run again. Others that have failed stay so. */
    public void retry(LoaderData data, Class<?> loader) {
        retries++;
        data.loads()
                .filter(Load::hasFailed)
                .filter(load -> load.inputs().loader() == loader)
                .forEach(Load::invalidateWithFailedParents);
    }

    /** Tells whether a page needs other loads than it has. */
    public boolean needsOtherLoads(LoaderData data, LoadRequest.Key key) {
        return !inputsOf(key).equals(data.wantedFor());
    }

    /** Tells whether a page has a result that has been invalidated. */
    public boolean isStale(LoaderData data) {
        for (LoaderData.Wanted each : data.wanted()) {
            if (!each.load().isCurrent(epoch) && data.hasOutcomeOf(each.load())) {
                return true;
            }
        }
        return false;
    }

    /** Has the next {@link #load} replace the results that have been invalidated. Those that were dropped do not even show until then. */
    public LoaderData expire(LoaderData data) {
        if (data.wanted().stream().anyMatch(each -> each.load().isFromBefore(oldestEpoch))) {
            return LoaderData.NONE;
        }
        return isStale(data) ? data.wanting(data.wanted(), List.of()) : data;
    }

    /**
     * Starts what the page needs and is not running yet, and takes the results that are there.
     *
     * @param started is told the page's loads if they have changed, before any is waited for
     * @param waitForAll whether to wait for deferred loaders too, and not only for blocking ones
     */
    public LoadOutcome load(
            LoadRequest request, Consumer<LoaderData> started, boolean waitForAll, FailurePolicy policy) {
        LoaderData data = request.data();
        if (needsOtherLoads(data, request.key())) {
            data = want(request, false);
            started.accept(data);
        }
        fromDocument = null;
        return collect(request, data, waitForAll, policy);
    }

    /** Lets the next page use the loads of its document, those that have failed too. */
    public void takeOver(LoaderData document) {
        fromDocument = document;
        document.loads().filter(load -> !load.job().isDone()).forEach(running()::add);
    }

    /** Starts what a page would need, unless too many preloads are running. */
    public void preload(LoadRequest request) {
        if (running().stream().filter(Load::isPreloaded).count()
                < environment.settings().maxPreloads()) {
            want(request, true);
        }
    }

    private LoadOutcome collect(LoadRequest request, LoaderData started, boolean waitForAll, FailurePolicy policy) {
        LoaderData data = started;
        long begun = System.nanoTime();
        for (LoaderData.Wanted wanted : started.wanted()) {
            Load load = wanted.load();
            boolean inBackground = wanted.isInBackground();
            if (wanted.how() == LoaderData.Wait.BLOCKING || (waitForAll && !inBackground)) {
                await(load, load.timeout().minusNanos(System.nanoTime() - begun));
            } else if (!load.job().isDone() && roundTrip != null) {
                load.job().whenEnded(roundTrip.waker());
                timeOutIfOverdue(load);
            }
            Job.Result result = load.job().result();
            Throwable error = result == null ? null : result.error();
            if (result != null && error == null) {
                data = take(data, load);
            } else if (error == null) {
                if (!inBackground) {
                    return new LoadOutcome(data, wanted.level(), null);
                }
            } else {
                LoaderData next = new LoadFailure(data, wanted, error).take(request.showing(), oldestEpoch, policy);
                if (next == null) {
                    return new LoadOutcome(data, wanted.level(), error);
                }
                data = next;
            }
        }
        return new LoadOutcome(data, -1, null);
    }

    /** Fails the loads that have taken too long. */
    public void timeOutOverdue() {
        if (isRunningAny()) {
            running().stream().filter(load -> !load.isPreloaded()).forEach(this::timeOutIfOverdue);
        }
    }

    private void timeOutIfOverdue(Load load) {
        if (!load.job().isDone() && !environment.now().isBefore(load.deadline())) {
            load.timeOut();
        }
    }

    public boolean isRunningAny() {
        return running != null && !running.isEmpty();
    }

    /** Cancels each load that none of these pages wants, unless it is a preload that waits for its click. */
    public void cancelAllBut(List<LoaderData> inUse) {
        Set<Load> wanted = new HashSet<>();
        inUse.forEach(data -> data.wanted().forEach(each -> wanted.add(each.load())));
        for (Load load : running()) {
            boolean awaitsClick = load.isPreloaded()
                    && cache().holds(load)
                    && environment.now().isBefore(load.deadline());
            if (!load.job().isDone() && !wanted.contains(load) && !awaitsClick) {
                load.job().stop(new CancellationException("A newer navigation has made this load needless"));
            }
        }
        running().removeIf(load -> load.job().isDone());
    }

    public void cancelAll() {
        for (Load load : running()) {
            if (!load.job().isDone()) {
                load.job().stop(new CancellationException("Its router has been closed"));
                // A nested router can come back, and must then load it again.
                load.invalidateWithFailedParents();
                retries++;
            }
        }
        running = null;
    }

    private List<Object> inputsOf(LoadRequest.Key key) {
        return List.of(key, oldestEpoch, retries, environment.locale());
    }

    private LoaderData want(LoadRequest request, boolean preload) {
        LoaderData data = request.data();
        Map<Class<?>, Load> chosen = new HashMap<>();
        ParentSearch differing = Load.differingFrom(chosen);
        Parents parents = null;
        List<LoaderData.Wanted> wanted = new ArrayList<>();
        boolean deferred = request.fetched() != null;
        for (Node route : request.routes()) {
            for (LoaderSpec spec : route.loaders()) {
                deferred |= spec.options().mode() == LoadPolicy.Mode.DEFERRED;
                LoaderData.Wait how = spec.options().mode() == LoadPolicy.Mode.STREAMED
                        ? LoaderData.Wait.STREAMED
                        : deferred ? LoaderData.Wait.DEFERRED : LoaderData.Wait.BLOCKING;
                boolean awaited = !preload
                        && (how == LoaderData.Wait.BLOCKING || (roundTrip == null && how == LoaderData.Wait.DEFERRED));
                Choice choice = choose(request, new Place(route, spec, parents, differing, awaited), preload);
                if (choice.stale() != null) {
                    data = data.showing(choice.stale());
                    how = LoaderData.Wait.BACKGROUND;
                }
                chosen.put(spec.type(), choice.load());
                parents = new Parents(choice.load(), parents);
                wanted.add(new LoaderData.Wanted(choice.load(), route.level(), how));
                if (spec.type() == request.fetched()) {
                    return data.wanting(wanted, inputsOf(request.key()));
                }
            }
        }
        return data.wanting(wanted, inputsOf(request.key()));
    }

    /** A load, and an older result that can show while it runs. */
    private record Choice(Load load, @Nullable Load stale) {

        static Choice of(Load load, @Nullable Load older, Predicate<Load> fits) {
            return new Choice(
                    load, older != null && older != load && older.job().isDone() && fits.test(older) ? older : null);
        }
    }

    /**
     * A loader in its place on a page.
     *
     * @param differing finds the parents of another load that are not what this page has
     * @param awaited whether a request waits for it
     */
    private record Place(
            Node route, LoaderSpec spec, @Nullable Parents parents, ParentSearch differing, boolean awaited) {}

    private Choice choose(LoadRequest request, Place place, boolean preload) {
        LoaderSpec spec = place.spec();
        Load.Inputs inputs = new Load.Inputs(
                spec.type(),
                Matched.read(spec.params(), request.values(), environment.app().schemas()),
                spec.search() == null ? null : request.searchRecord().apply(spec.search()),
                environment.locale());
        Map<Class<?>, Object> provided =
                request.key().provided().at(place.route().level());
        Predicate<Load> hasInputs =
                load -> load.inputs().equals(inputs) && load.agreesWith(place.differing(), provided);
        Predicate<Load> isFor = load -> load.isCurrent(epoch) && hasInputs.test(load);
        Predicate<Load> fits = isFor.and(load -> !load.hasFailed());
        Load ofDocument = fromDocument == null
                ? null
                : fromDocument.loads().filter(isFor).findFirst().orElse(null);
        if (ofDocument != null) {
            return new Choice(ofDocument, null);
        }
        for (LoaderData.Wanted own : request.data().wanted()) {
            Load load = own.load();
            // A part of the page that has failed stays so until it is retried, whatever else on that page changes.
            boolean staysFailed = own.how() == LoaderData.Wait.STREAMED && load.hasFailed() && isFor.test(load);
            boolean finishesFirst = !load.isCurrent(epoch)
                    && load.mayFinish(oldestEpoch)
                    && !request.data().hasOutcomeOf(load)
                    && hasInputs.test(load);
            if (staysFailed || finishesFirst) {
                return new Choice(load, null);
            }
        }
        for (LoaderData other : Stream.concat(Stream.of(request.data()), request.showing().stream())
                .toList()) {
            for (LoaderData.Wanted inUse : other.wanted()) {
                if (fits.test(inUse.load())) {
                    return Choice.of(inUse.load(), other.shown(spec.type()), fits);
                }
            }
        }
        LoadCache.Hit hit = cache().get(inputs);
        Load cached = hit != null && fits.test(hit.load()) ? hit.load() : null;
        Load load = cached != null && !requireNonNull(hit).stale()
                ? cached
                : running().stream()
                        .filter(fits)
                        .filter(each -> !each.job().isDone())
                        .findFirst()
                        .orElse(null);
        if (load == null) {
            load = new Load(inputs, spec.options(), environment.settings(), epoch, place.parents(), provided);
            load.setPreloaded(preload);
            run(place, load);
            if (cached == null || preload) {
                cache().put(load);
            }
        }
        load.setPreloaded(load.isPreloaded() && preload);
        return Choice.of(load, cached, fits);
    }

    private void run(Place place, Load load) {
        Class<? extends RouteLoader<?, ?>> type = place.spec().type();
        try {
            RouteLoader<?, ?> loader = environment.instantiate(type);
            TaskKind kind = place.awaited() ? TaskKind.AWAITED_LOAD : TaskKind.BACKGROUND_LOAD;
            Tasks.startLoad(environment, load.job(), kind, type, place.route().patternText(), () -> load.call(loader));
            running().add(load);
        } catch (Throwable cannotBeMade) {
            load.job().stop(cannotBeMade);
        }
    }

    private static void await(Load load, Duration time) {
        try {
            if (!load.job().await(time)) {
                load.timeOut();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            load.job().stop(e);
        }
    }

    private LoaderData take(LoaderData data, Load load) {
        if (data.shown(load.inputs().loader()) != load && load.isCurrent(epoch)) {
            cache().put(load);
        }
        return data.showing(load);
    }

    private LoadCache cache() {
        if (cache == null) {
            cache = new LoadCache(environment.settings());
        }
        return cache;
    }

    private List<Load> running() {
        if (running == null) {
            running = new ArrayList<>();
        }
        return running;
    }
}
