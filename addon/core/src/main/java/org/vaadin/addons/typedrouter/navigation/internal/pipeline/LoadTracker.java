package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadSelection;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Keeps track of the loads that a router's pages, tabs, fetchers and waiting navigation have. */
public final class LoadTracker implements Serializable {

    private static final long serialVersionUID = 1L;

    private final ViewTree views;
    private final Pipeline pipeline;
    private final LoaderRunner loaders;

    public LoadTracker(ViewTree views, Pipeline pipeline, LoaderRunner loaders) {
        this.views = views;
        this.pipeline = pipeline;
        this.loaders = loaders;
    }

    /** Has the gate asked again, and the selected loaders run again, at the end of the round trip. */
    public void invalidate(Invalidation which) {
        loaders.invalidate((LoadSelection) which, pipeline.dataInUse());
        pipeline.recheck();
    }

    public boolean isLoading() {
        return pipeline.awaitsLoaders() || !running().isEmpty();
    }

    /**
     * Returns the key of the message which says that the page is out of date, or null if it is not. A page is left out of date to keep its
     * unsaved input.
     */
    public @Nullable String staleness() {
        for (Page page : views.showing()) {
            Throwable failure = page.state().data().failedRefresh();
            if (failure != null || page.hasOutdatedView() || page.state().isOutdated()) {
                return failure instanceof NotFoundException ? "refresh.notFound" : "refresh.failed";
            }
        }
        return null;
    }

    /** Tells whether a page waits for a result that it cannot do without. */
    public boolean holdsPageBack() {
        return pipeline.isUnderWay() || views.top().state().data().holdsPageBack();
    }

    /** Returns the loads whose results are being waited for. */
    public List<Load> running() {
        List<Load> running = new ArrayList<>(0);
        for (LoaderData data : pipeline.dataAwaited()) {
            if (!data.isUnloaded()) {
                data.running().forEach(running::add);
            }
        }
        return running;
    }

    /** Returns the times at which something is due even if no load has ended. */
    public Stream<Instant> deadlines() {
        return Stream.concat(
                Stream.ofNullable(pipeline.deadline()),
                running().stream().filter(load -> !load.job().isDone()).map(Load::deadline));
    }

    public void timeOutOverdue() {
        loaders.timeOutOverdue();
    }

    public void cancelUnused() {
        if (loaders.isRunningAny()) {
            loaders.cancelAllBut(pipeline.dataInUse());
        }
    }

    /** The router has been closed or detached. */
    public void cancelAll() {
        loaders.cancelAll();
    }

    /** See {@link LoaderRunner#dropAll()}. */
    public void dropAll() {
        loaders.dropAll();
    }
}
