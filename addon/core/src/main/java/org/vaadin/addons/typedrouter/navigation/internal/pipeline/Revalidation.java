package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadSelection;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.loading.ProvidedValues;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Keeps a page that shows true to its URL between navigations: after a search write, a revalidation or a restore. */
public final class Revalidation implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Pipeline pipeline;
    private final AccessCheck access;
    private final Guards guards;
    private final LoadStep load;
    private final Titles titles;
    private final ViewTree views;

    public Revalidation(Pipeline pipeline, Steps steps, Titles titles) {
        this.pipeline = pipeline;
        this.titles = titles;
        access = steps.access();
        guards = steps.guards();
        load = steps.load();
        views = steps.views();
    }

    /** Tells whether {@link #update} would run the application's code: access control, guards, loaders or an error view. */
    public boolean isDue(Page page) {
        RouteState state = page.state();
        if (isFlowsErrorPage(state)) {
            return false;
        }
        return load.isOutdated(state)
                || (state.isUnchecked()
                        && (access.isOn()
                                || state.target().hasGuards()
                                || page.search().refusal(page.search().types()) != null));
    }

    /** Loads the data of a page again, if it was lost when the session was stored. */
    public void restore(Page page) {
        if (page.state().data().isUnloaded()
                && page.isLive()
                && !pipeline.isRunning()
                && page.state().target().hasLoaders()) {
            update(page);
        }
    }

    /** Checks and loads what is out of date, or shows why that cannot be done. */
    public void update(Page page) {
        if (isFlowsErrorPage(page.state())) {
            return;
        }
        boolean hasLoaders = page.state().target().hasLoaders();
        if (hasLoaders) {
            load.checkUser();
        }
        try {
            // Checkers and guards may look at the search, so neither a loader nor a subscriber gets it before they do.
            if ((page.state().isUnchecked() || (!page.state().isPending() && load.isOutdated(page.state())))
                    && !check(page)) {
                return;
            }
            for (Mount mount : page.mounts()) {
                if (!mount.isFallback()) {
                    Guards.requireValid(page.search(), mount.searchTypes(), mount.level());
                }
            }
            if (hasLoaders) {
                reload(page);
            }
        } catch (Interrupt interrupt) {
            pipeline.divert(page, interrupt);
        }
    }

    private static boolean isFlowsErrorPage(RouteState state) {
        return state.error() != null && state.target().isStock();
    }

    /** Returns false if the page has been rendered again: because access is denied, or a guard has provided another value. */
    private boolean check(Page page) {
        RouteState state = page.state().asChecked();
        page.setState(state);
        // Only the first read of data after a restore can get here with no request, and so with no user.
        if (access.isOn() && access.knowsUser() && !access.allows(state)) {
            page.setState(state.withData(state.data().withoutResultsFrom(0)));
            pipeline.refresh(NavigationTrigger.PROGRAMMATIC, Rebuild.NOTHING);
            return false;
        }
        AtomicReference<ProvidedValues> provided = new AtomicReference<>(ProvidedValues.NONE);
        guards.run(
                state, state.isPending() ? state.target().routes() : state.shownRoutes(), page.search(), provided::set);
        if (differ(state, requireNonNull(provided.get()))) {
            // Views and data that were made for the old value must go, and a navigation sees to that.
            pipeline.refresh(NavigationTrigger.PROGRAMMATIC, Rebuild.NOTHING);
            return false;
        }
        return true;
    }

    private static boolean differ(RouteState state, ProvidedValues provided) {
        return IntStream.range(0, state.shownLevels())
                .anyMatch(level -> !state.provided().at(level).equals(provided.at(level)));
    }

    /** Has the guards and the selected loaders of all that shows run again, at the end of the round trip. */
    public void invalidate(Invalidation which) {
        load.invalidate((LoadSelection) which, pipeline.dataInUse());
        for (Page page : views.showing()) {
            if (page.state().target().hasGuards()) {
                page.setState(page.state().asUnchecked());
            }
        }
    }

    private void reload(Page page) {
        LoaderData before = page.state().data();
        // After a restore the views are there already, so they cannot wait behind a pending view.
        LoadOutcome outcome = load.load(page.state(), page.search(), pipeline::dataInUse, before.isUnloaded());
        page.setState(page.state().withData(outcome.data()));
        if (outcome.failure() != null) {
            throw Interrupt.of(outcome.level(), outcome.failure());
        }
        if (outcome.data() != before && !before.shown().equals(outcome.data().shown())) {
            titles.followData(views.top());
        }
    }
}
