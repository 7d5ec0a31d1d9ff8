package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.FailurePolicy;
import org.vaadin.addons.typedrouter.navigation.internal.loading.HeldLoads;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadRequest;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Gets a route that the gate has allowed the results of its loaders, sharing those that the pages on the screen have. */
public final class PageLoads implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final LoaderRunner loaders;
    private final ViewTree views;

    public PageLoads(Environment environment, LoaderRunner loaders, ViewTree views) {
        this.environment = environment;
        this.loaders = loaders;
        this.views = views;
    }

    /** Tells whether {@link #load} would start a loader or take a result. */
    boolean isDue(RouteState state) {
        return state.target().hasLoaders()
                && (state.data().hasNews() || loaders.needsOtherLoads(state.data(), state.loadKey()));
    }

    /** Tells whether a state has a result that has been invalidated. */
    boolean isStale(RouteState state) {
        return loaders.isStale(state.data());
    }

    /** Has the next load replace the results that have been invalidated. */
    Allowed expire(Allowed allowed) {
        return allowed.withData(loaders.expire(allowed.state().data()));
    }

    /**
     * Starts the loaders that are not running yet, and takes the results that are there.
     *
     * @param others gives the data of the other pages in use, whose loads must go on
     * @param waitForAll whether to wait for deferred loaders too
     * @param earlier the data that the page had when it was left, if it is returning
     */
    LoadOutcome load(
            Allowed allowed,
            SearchReader search,
            Supplier<List<LoaderData>> others,
            boolean waitForAll,
            FailurePolicy policy,
            LoaderData earlier) {
        RouteState state = allowed.state();
        if (!state.target().hasLoaders()) {
            return new LoadOutcome(state.data(), -1, null);
        }
        Consumer<LoaderData> cancelTheRest = started -> {
            List<LoaderData> inUse = new ArrayList<>(others.get());
            inUse.stream().filter(state.data()::hasLoadsOf).findFirst().ifPresent(inUse::remove);
            inUse.add(started);
            loaders.cancelAllBut(inUse);
        };
        List<LoaderData> reusable = new ArrayList<>(reusableFor(state.target()));
        reusable.add(earlier);
        return loaders.load(allowed.loadRequest(search, reusable, null), cancelTheRest, waitForAll, policy);
    }

    /** Starts one loader and those before it, and takes the results that are there. */
    LoadOutcome fetch(Allowed allowed, Class<?> fetched) {
        return loaders.load(request(expire(allowed), fetched), started -> {}, false, FailurePolicy.STRICT);
    }

    void preload(Allowed allowed) {
        loaders.preload(request(allowed, null));
    }

    private LoadRequest request(Allowed allowed, @Nullable Class<?> fetched) {
        return allowed.loadRequest(
                SearchReader.of(environment, allowed.state()),
                reusableFor(allowed.state().target()),
                fetched);
    }

    /** Gives a page that is being loaded what its document has loaded for the same user. */
    void takeOverFromDocument(Target target, String user) {
        if (target.routes().stream().anyMatch(Node::loadsForDocument)) {
            Optional.ofNullable(HeldLoads.of(environment.app())
                            .take(environment.ui().getSession(), user, environment.publicPath(target.path())))
                    .ifPresent(loaders::takeOver);
        }
    }

    /** A tab returns with the data that it was left with, unless that has been invalidated: new data could overwrite its input. */
    private List<LoaderData> reusableFor(Target target) {
        Mount layout = views.page().workspace();
        TabSet.Tab tab = layout == null ? null : requireNonNull(layout.tabs()).find(TabSet.placeOf(target, layout));
        return Stream.concat(
                        views.showing().stream().map(Page::state),
                        Stream.ofNullable(tab).map(TabSet.Tab::state))
                .map(RouteState::data)
                .toList();
    }
}
