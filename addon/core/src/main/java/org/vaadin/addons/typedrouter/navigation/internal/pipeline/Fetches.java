package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Verdict;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadProgress;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;

/** Runs the loaders that components ask for without navigating. Nothing here shows an error view or follows a redirect. */
public final class Fetches implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final TargetResolver targets;
    private final Admission admission;
    private final PageLoads loads;
    private final LoaderRunner loaders;
    private final Set<Fetch> active = new LinkedHashSet<>(0);

    public Fetches(
            Environment environment,
            TargetResolver targets,
            Admission admission,
            PageLoads loads,
            LoaderRunner loaders) {
        this.environment = environment;
        this.targets = targets;
        this.admission = admission;
        this.loads = loads;
        this.loaders = loaders;
    }

    /** Registers a fetch, so that it is brought up to date at the end of each request. Returns false if it was registered already. */
    public boolean add(Fetch fetch) {
        return active.add(fetch);
    }

    /** Returns the data that they hold. */
    List<LoaderData> data() {
        return active.stream()
                .flatMap(fetch -> Stream.ofNullable(fetch.state()))
                .map(RouteState::data)
                .toList();
    }

    /** Tells whether {@link #settle} would ask the gate. */
    boolean isDue() {
        return active.stream().anyMatch(fetch -> fetch.isWanted() && isDue(fetch));
    }

    private boolean isDue(Fetch fetch) {
        RouteState state = fetch.state();
        return !fetch.isChecked(loaders.invalidations())
                || (state != null && (loads.isDue(state) || loads.isStale(state)));
    }

    /** Forgets all results, which are another user's. */
    void reset() {
        active.forEach(Fetch::reset);
    }

    /** Starts those that are new or out of date, and takes the results that are there. */
    void settle() {
        for (Fetch fetch : List.copyOf(active)) {
            if (!fetch.isWanted()) {
                active.remove(fetch);
                fetch.reset();
            } else if (isDue(fetch)) {
                run(fetch);
            }
        }
    }

    private void run(Fetch fetch) {
        Target target = targets.resolve(fetch.url().path(), true);
        if (target == null || target.loader(fetch.loader()) == null) {
            fail(fetch, new NotFoundException("The route of " + fetch.loader().getName() + " is not available"));
            return;
        }
        Verdict verdict = admission.admit(RouteState.of(fetch.url(), target), environment.caller());
        if (verdict instanceof Allowed allowed) {
            target.classes().stream()
                    .filter(BeforeEnterObserver.class::isAssignableFrom)
                    .forEach(environment.app().warnings()::observerAfterLoaders);
            RouteState before = fetch.state();
            load(
                    fetch,
                    before != null && before.provided().equals(allowed.state().provided())
                            ? allowed.withData(before.data())
                            : allowed);
        } else if (verdict instanceof Verdict.Redirected redirected) {
            fail(fetch, redirected.redirect());
        } else if (verdict instanceof Verdict.Failed failed) {
            Load.logFailure(fetch.loader(), failed.cause());
            fail(fetch, failed.cause());
        } else {
            fail(fetch, new AccessDeniedException());
        }
    }

    private void load(Fetch fetch, Allowed allowed) {
        RouteState state = allowed.state();
        LoadOutcome outcome = loads.fetch(allowed, fetch.loader());
        if (outcome.failure() != null) {
            Load.logFailure(fetch.loader(), outcome.failure());
            fail(fetch, outcome.failure());
            return;
        }
        // The result counts only when the loaders above it have succeeded, since they may refuse the user.
        LoadProgress progress = outcome.level() >= 0
                ? new LoadProgress(
                        true,
                        state.data().isUnloaded() ? null : fetch.progress().result(),
                        null)
                : outcome.data().progress(fetch.loader());
        RouteState next = state.withData(
                progress.isLoading() ? outcome.data() : outcome.data().withoutRunning());
        fetch.update(next, progress, loaders.invalidations());
        if (loads.isStale(next)) {
            environment.roundTrip().changed();
        }
    }

    private void fail(Fetch fetch, Throwable error) {
        fetch.update(null, new LoadProgress(false, null, error), loaders.invalidations());
    }
}
