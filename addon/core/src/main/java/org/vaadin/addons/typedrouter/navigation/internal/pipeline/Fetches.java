package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

    private final TargetResolver targets;
    private final AccessCheck access;
    private final Guards guards;
    private final LoadStep load;
    private final LoaderRunner loaders;
    private final Set<Fetch> active = new LinkedHashSet<>(0);

    public Fetches(TargetResolver targets, AccessCheck access, Guards guards, LoadStep load, LoaderRunner loaders) {
        this.targets = targets;
        this.access = access;
        this.guards = guards;
        this.load = load;
        this.loaders = loaders;
    }

    /** Has it settled from now on, for as long as it is wanted. Returns whether that is news. */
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

    /** Tells whether {@link #settle} would ask access control or a guard. */
    public boolean isDue() {
        return active.stream().anyMatch(fetch -> fetch.isWanted() && needsCheck(fetch));
    }

    private boolean needsCheck(Fetch fetch) {
        RouteState state = fetch.state();
        return !fetch.isChecked(loaders.invalidations()) || (state != null && load.isOutdated(state, fetch.loader()));
    }

    /** Checks and starts those that are new or out of date, and takes the results that are there. */
    public void settle() {
        if (!active.isEmpty()) {
            load.checkUser();
        }
        for (Fetch fetch : List.copyOf(active)) {
            if (!fetch.isWanted()) {
                active.remove(fetch);
                fetch.reset();
            } else if (needsCheck(fetch)) {
                check(fetch);
            } else if (fetch.progress().isLoading()) {
                collect(fetch, requireNonNull(fetch.state()));
            }
        }
    }

    private void check(Fetch fetch) {
        Target target = targets.resolve(fetch.url().path(), true);
        if (target == null || target.loader(fetch.loader()) == null) {
            fail(fetch, new NotFoundException("The route of " + fetch.loader().getName() + " is not available"));
            return;
        }
        RouteState before = fetch.state();
        RouteState state = RouteState.of(fetch.url(), target);
        if (!access.allows(state)) {
            fail(fetch, new AccessDeniedException());
            return;
        }
        try {
            state = guards.run(state);
        } catch (Interrupt.Redirected redirected) {
            fail(fetch, redirected.redirect);
            return;
        } catch (Interrupt.Failure failure) {
            Load.logFailure(fetch.loader(), failure.original);
            fail(fetch, failure.original);
            return;
        } catch (Interrupt other) {
            fail(
                    fetch,
                    new IllegalStateException(
                            "A guard has stopped " + fetch.loader().getName()));
            return;
        }
        collect(
                fetch,
                before != null && before.provided().equals(state.provided()) ? state.withData(before.data()) : state);
    }

    private void collect(Fetch fetch, RouteState state) {
        LoadOutcome outcome = load.fetch(state, fetch.loader());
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
        fetch.update(
                state.withData(
                        progress.isLoading() ? outcome.data() : outcome.data().withoutRunning()),
                progress,
                loaders.invalidations());
    }

    private void fail(Fetch fetch, Throwable error) {
        fetch.update(null, new LoadProgress(false, null, error), loaders.invalidations());
    }
}
