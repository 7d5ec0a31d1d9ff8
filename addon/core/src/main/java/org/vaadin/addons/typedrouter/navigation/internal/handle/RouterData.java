package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Fetch;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Fetches;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadTracker;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Preloader;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What handles and links ask of their router about data. */
public final class RouterData implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final Pipeline pipeline;
    private final LoaderRunner loaders;
    private final LoadTracker loads;
    private final Fetches fetches;
    private final Preloader preloader;

    public RouterData(
            Environment environment,
            Pipeline pipeline,
            LoaderRunner loaders,
            LoadTracker loads,
            Fetches fetches,
            Preloader preloader) {
        this.environment = environment;
        this.pipeline = pipeline;
        this.loaders = loaders;
        this.loads = loads;
        this.fetches = fetches;
        this.preloader = preloader;
    }

    public static RouterData of(Mount mount) {
        return in(mount.environment().host());
    }

    public static RouterData in(Component host) {
        return Routers.find(host, RouterData.class);
    }

    /** Data does not belong to one router, so this concerns all of the UI. */
    void invalidate(Invalidation which) {
        Routers.hosts(environment.ui()).forEach(host -> in(host).loads.invalidate(which));
        environment.roundTrip().routeChanged();
    }

    /** Counts the times that the application's data may have changed. */
    public int invalidations() {
        return loaders.invalidations();
    }

    /** Drops all results and the loads that are running. */
    void dropAll() {
        loaders.dropAll();
    }

    /** Has a streamed loader of a view's page that has failed run again. */
    void retry(Mount mount, Class<?> loader) {
        loaders.retry(mount.state().data(), loader);
        environment.roundTrip().changed();
    }

    /** Loads the data of a view's page again, if it was lost when the session was stored. */
    public void restore(Mount mount) {
        pipeline.restore(mount.page());
    }

    void fetch(Fetch fetch) {
        if (fetches.add(fetch)) {
            environment.roundTrip().changed();
        }
    }

    /** Starts the loaders of a URL ahead of a click. */
    public void preload(Mount from, AppUrl url) {
        if (from.page().isLive()) {
            preloader.preload(url);
        }
    }

    /** Returns whose data it is. A stranger's name is empty. */
    public String user() {
        return pipeline.user();
    }

    public List<Load> cached() {
        return loaders.cached();
    }

    /** A nested router tells of its own loaders, and the page's router of all. */
    public NavigationStatus status() {
        if (Submissions.of(environment.ui()).anyRunning()) {
            return NavigationStatus.SUBMITTING;
        }
        boolean loading = environment.isNested()
                ? loads.isLoading()
                : Routers.hosts(environment.ui())
                        .anyMatch(host -> in(host).loads.isLoading());
        return loading ? NavigationStatus.LOADING : NavigationStatus.IDLE;
    }
}
