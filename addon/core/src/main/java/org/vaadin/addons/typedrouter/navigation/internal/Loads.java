package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.router.NotFoundException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.internal.LoaderSpec;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Starts, shares, awaits and cancels the loaders of a UI. None of this survives serialization; loaders just run again. */
public final class Loads {

    private final UiRouter router;
    private final RouterSettings settings;
    private final LoadCache cache;
    private final List<Load> running = new ArrayList<>();
    private int epoch;

    Loads(UiRouter router) {
        this.router = router;
        settings = router.app().settings();
        cache = new LoadCache(settings);
    }

    public LoadCache cache() {
        return cache;
    }

    /** Makes every result so far out of date. */
    void invalidate() {
        epoch++;
        cache.clear();
    }

    /**
     * Brings a screen's data up to date with its URL, as far as it can without holding the request for a deferred loader.
     * The outermost failure is thrown as a {@link Detour}.
     *
     * @param waitForAll whether deferred loaders are waited for as well
     * @return the outermost level whose data is still missing, or -1
     */
    int load(Screen screen, boolean waitForAll) {
        if (!hasLoaders(screen)) {
            return -1;
        }
        ScreenData data = screen.data();
        if (isOutdated(screen)) {
            data.wantedFor = inputsOf(screen);
            want(screen, false);
            cancelUnwanted(screen);
        }
        long begun = System.nanoTime();
        for (ScreenData.Wanted wanted : data.wanted) {
            Load load = wanted.load();
            if (wanted.how() == ScreenData.Wait.BLOCKING || (waitForAll && wanted.how() == ScreenData.Wait.DEFERRED)) {
                await(load, load.timeout.minusNanos(System.nanoTime() - begun));
            } else if (!load.job.isDone()) {
                load.job.whenEnded(router.roundTrips.waker());
                if (!router.now().isBefore(load.deadline())) {
                    load.timeOut();
                }
            }
            Job.Result result = load.job.result();
            if (result != null) {
                take(data, wanted, result.error());
            } else if (wanted.how() != ScreenData.Wait.BACKGROUND) {
                return wanted.level();
            }
        }
        return -1;
    }

    /** Tells whether anything that decides a screen's loads has changed since they were chosen. */
    boolean isOutdated(Screen screen) {
        return !inputsOf(screen).equals(screen.data().wantedFor);
    }

    private List<Object> inputsOf(Screen screen) {
        return List.of(screen.url().search(), screen.limit, epoch, router.ui.getLocale());
    }

    /** Starts the loaders of a screen that the user may go to, unless too many are at work already. */
    void preload(Screen screen) {
        cancelUnwanted(null);
        if (hasLoaders(screen)
                && running.stream().filter(load -> load.preloaded).count() < settings.maxPreloads()) {
            want(screen, true);
        }
    }

    /** Stops the loads that no screen waits for any more, so that a late result has nowhere to go. */
    void cancelUnwanted(@Nullable Screen also) {
        running.removeIf(load -> load.job.isDone());
        if (running.isEmpty()) {
            return;
        }
        Set<Load> wanted = new HashSet<>();
        Stream.concat(router.screensInUse().stream(), Stream.ofNullable(also))
                .forEach(screen -> screen.data().wanted.forEach(each -> wanted.add(each.load())));
        for (Load load : running) {
            boolean awaitsClick =
                    load.preloaded && cache.holds(load) && router.now().isBefore(load.deadline());
            if (!wanted.contains(load) && !awaitsClick) {
                load.job.stop(new CancellationException("A newer navigation has made this load needless"));
            }
        }
        running.removeIf(load -> load.job.isDone());
    }

    void cancelAll() {
        running.forEach(load -> load.job.stop(new CancellationException("The UI has been closed")));
        running.clear();
    }

    static boolean hasLoaders(Screen screen) {
        for (Node node : screen.nodes()) {
            if (!node.loaders().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void want(Screen screen, boolean preload) {
        Map<Class<?>, Load> parents = new HashMap<>();
        List<ScreenData.Wanted> wanted = new ArrayList<>();
        boolean deferred = false;
        for (Node node : screen.nodes().subList(0, screen.limit)) {
            for (LoaderSpec spec : node.loaders()) {
                // A loader below a deferred one may ask for its result, so the request cannot wait for it either.
                deferred |= spec.options().isDeferred();
                ScreenData.Wait how = deferred ? ScreenData.Wait.DEFERRED : ScreenData.Wait.BLOCKING;
                ScreenData.Wanted one = choose(screen, node, spec, parents, how, preload);
                parents.put(spec.type(), one.load());
                wanted.add(one);
            }
        }
        screen.data().wanted = List.copyOf(wanted);
    }

    private ScreenData.Wanted choose(
            Screen screen,
            Node node,
            LoaderSpec spec,
            Map<Class<?>, Load> parents,
            ScreenData.Wait how,
            boolean preload) {
        Load.Inputs inputs = new Load.Inputs(
                spec.type(),
                Matched.read(spec.params(), screen.values(), settings.schemas()),
                spec.search() == null
                        ? null
                        : screen.search().read(spec.search()).value(),
                router.ui.getLocale());
        Predicate<Load> fits = load ->
                load.epoch == epoch && load.inputs.equals(inputs) && !load.hasFailed() && load.agreesWith(parents);
        for (Screen other : Stream.concat(Stream.of(screen), router.stage.showing().stream())
                .toList()) {
            for (ScreenData.Wanted inUse : other.data().wanted) {
                if (fits.test(inUse.load())) {
                    return withStale(screen, inUse.load(), other.data().shown.get(spec.type()), node, how, fits);
                }
            }
        }
        LoadCache.Hit hit = cache.get(inputs);
        Load cached = hit != null && fits.test(hit.load()) ? hit.load() : null;
        Load load = cached != null && !requireNonNull(hit).stale()
                ? cached
                : running.stream()
                        .filter(fits)
                        .filter(each -> !each.job.isDone())
                        .findFirst()
                        .orElse(null);
        if (load == null) {
            load = start(node, spec, inputs, parents);
            load.preloaded = preload;
            if (cached == null || preload) {
                cache.put(load);
            }
        }
        load.preloaded &= preload;
        return withStale(screen, load, cached, node, how, fits);
    }

    /** Lets an older result for the same inputs show while the load runs. */
    private static ScreenData.Wanted withStale(
            Screen screen, Load load, @Nullable Load older, Node node, ScreenData.Wait how, Predicate<Load> fits) {
        if (older == null || older == load || !older.job.isDone() || !fits.test(older)) {
            return new ScreenData.Wanted(load, node.level(), how);
        }
        screen.data().shown.put(load.inputs.loader(), older);
        return new ScreenData.Wanted(load, node.level(), ScreenData.Wait.BACKGROUND);
    }

    private Load start(Node node, LoaderSpec spec, Load.Inputs inputs, Map<Class<?>, Load> parents) {
        Load load = new Load(inputs, spec.options(), settings, epoch, parents);
        try {
            RouteLoader<?, ?> loader = Instantiator.get(router.ui).getOrCreate(spec.type());
            Tasks.start(router, load.job, spec.type(), node.patternText(), () -> load.call(loader));
            running.add(load);
        } catch (Throwable cannotBeMade) {
            load.job.stop(cannotBeMade);
        }
        return load;
    }

    private static void await(Load load, Duration time) {
        try {
            if (!load.job.await(time)) {
                load.timeOut();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            load.job.stop(e);
        }
    }

    private void take(ScreenData data, ScreenData.Wanted wanted, @Nullable Throwable error) {
        Load load = wanted.load();
        if (error == null) {
            if (data.shown.put(load.inputs.loader(), load) != load && load.epoch == epoch) {
                cache.put(load);
            }
            return;
        }
        if (wanted.how() != ScreenData.Wait.BACKGROUND
                || error instanceof Redirect
                || error instanceof NotFoundException) {
            throw Detour.of(wanted.level(), error);
        }
        // The user is working with the stale result, which an error page would take away for nothing.
        LoggerFactory.getLogger(Navigator.class)
                .warn(
                        "Refreshing {} failed; its stale result stays",
                        load.inputs.loader().getName(),
                        error);
        Load stale = requireNonNull(data.shown.get(load.inputs.loader()));
        data.wanted = data.wanted.stream()
                .map(each -> each.load() == load ? new ScreenData.Wanted(stale, each.level(), each.how()) : each)
                .toList();
    }
}
