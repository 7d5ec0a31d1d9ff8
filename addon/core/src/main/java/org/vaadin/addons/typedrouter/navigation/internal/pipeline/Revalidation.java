package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Verdict;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/**
 * The run that keeps a page true to its URL between navigations: after a search write, an invalidation or a restore, and when late data
 * comes. It leaves the page's state alone, and tells the {@link Pipeline} what is to become of the page.
 */
public final class Revalidation implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final Admission admission;
    private final PageLoads loads;
    private final Titles titles;
    private final InputGuard input;
    private final LostAccess lostAccess;

    public Revalidation(
            Environment environment,
            Admission admission,
            PageLoads loads,
            Titles titles,
            InputGuard input,
            LostAccess lostAccess) {
        this.environment = environment;
        this.admission = admission;
        this.loads = loads;
        this.titles = titles;
        this.input = input;
        this.lostAccess = lostAccess;
    }

    sealed interface Result {}

    /** The page stays, with this data. */
    record Fresh(LoaderData data) implements Result {}

    /** The page must be rendered again, because access is denied or because its views were made for what no longer holds. */
    record Outdated(boolean denied) implements Result {}

    /**
     * A guard or a loader has redirected or failed.
     *
     * @param allowed what the gate has allowed of the state, or null
     * @param byGate whether the page's search must not reach its subscribers
     */
    record Interrupted(
            Interrupt interrupt, RouteState state, @Nullable Allowed allowed, boolean byGate) implements Result {}

    /** Tells whether the page needs a run, in which the application's code would run: access control, guards, loaders or an error view. */
    boolean isDue(Page page) {
        RouteState state = page.state();
        if (state.isOutdated()) {
            return state.isUnchecked();
        }
        return !state.isFlowsErrorPage()
                && (loads.isDue(state)
                        || isStale(page)
                        || (state.isUnchecked() && hasChecks(page))
                        || refusalInViews(page) != null);
    }

    boolean isStale(Page page) {
        return loads.isStale(page.state());
    }

    private boolean hasChecks(Page page) {
        return admission.controlsAccess()
                || page.state().target().hasGuards()
                || page.state().target().hasConditions()
                || SearchReader.mayHaveToken(
                        page.environment(), page.state().url().search())
                || page.search().refusal(page.search().types()) != null;
    }

    /** Checkers and guards may look at the search, so neither a loader nor a subscriber gets it before they do. */
    Result run(Page page, Pipeline pipeline) {
        RouteState state = page.state();
        Verdict verdict = admit(page);
        if (verdict instanceof Verdict.Denied) {
            return new Outdated(true);
        }
        if (verdict instanceof Verdict.Failed failed) {
            return new Interrupted(Interrupt.of(failed), failed.state(), failed.above(), true);
        }
        if (!(verdict instanceof Allowed admitted)) {
            return new Interrupted(Interrupt.of(verdict), state, null, true);
        }
        Allowed allowed = admitted.covering(state);
        try {
            pipeline.throwIfOvertaken();
        } catch (Interrupt elsewhere) {
            return new Interrupted(elsewhere, state, null, true);
        }
        if (allowed == null || state.isOutdated() || page.lacksAnyOf(allowed.panels())) {
            return new Outdated(false);
        }
        Interrupt refusal = refusalInViews(page);
        if (refusal != null) {
            return new Interrupted(refusal, state, allowed, false);
        }
        Allowed expired = loads.expire(allowed);
        // Views that have lost their data, to a restore or to another user, are there already and cannot wait behind a
        // pending view.
        boolean waitForAll = expired.state().data().isUnloaded() && !state.isPending();
        LoadOutcome outcome = loads.load(
                expired, page.search(), pipeline::dataInUse, waitForAll, input.policyFor(page), LoaderData.NONE);
        return outcome.failure() == null
                ? new Fresh(outcome.data())
                : new Interrupted(
                        Interrupt.of(outcome.level(), outcome.failure()),
                        state.withData(outcome.data()),
                        allowed,
                        false);
    }

    /** What is denied in a named outlet goes at once, whatever becomes of the rest of the page. */
    private Verdict admit(Page page) {
        Verdict verdict = admission.admit(page.state(), environment.caller(), page.search());
        if (verdict instanceof Allowed allowed) {
            page.emptyOutletsBut(allowed.panels());
        }
        return verdict;
    }

    /** Tells whether the gate accepts a page's search, with nothing loaded or shown either way. */
    boolean accepts(Page page) {
        RouteState state = page.state();
        return state.isFlowsErrorPage()
                || !hasChecks(page)
                || (admit(page) instanceof Allowed allowed
                        && allowed.covering(state) != null
                        && refusalInViews(page) == null);
    }

    /** Has {@link LostAccess} decide whether the navigation that follows an interrupt must remove the page despite its unsaved input. */
    void noteLostAccess(Navigation navigation, Interrupted interrupted) {
        if (interrupted.byGate()) {
            lostAccess.byGate(navigation, interrupted.interrupt());
        } else if (interrupted.interrupt() instanceof Interrupt.Failure failure) {
            lostAccess.byLoader(navigation, failure.original);
        }
    }

    boolean hasUnsavedInput() {
        return input.anyUnsaved();
    }

    /** Closes a workspace's other tabs that the user may no longer open, as their titles still show. */
    void closeDeniedTabs(Page page) {
        TabSet tabs = page.tabs();
        for (TabSet.Tab tab : tabs == null ? List.<TabSet.Tab>of() : tabs.others()) {
            if (admission.clear(tab.state(), environment.caller()) == Clearance.DENIED) {
                requireNonNull(tabs).remove(tab);
            }
        }
    }

    /** Follows data that has changed with no navigation. */
    void updateTitle(Page top) {
        titles.followData(top);
    }

    void resetTitle(Page top) {
        titles.update(top);
    }

    /** A view can use a strict record that its route does not declare. */
    private static @Nullable Interrupt refusalInViews(Page page) {
        for (Mount mount : page.mounts()) {
            InvalidSearchException refusal =
                    mount.isFallback() ? null : page.search().refusal(mount.searchTypes());
            if (refusal != null) {
                return Interrupt.of(mount.level(), refusal);
            }
        }
        return null;
    }
}
