package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.HeldLoads;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadRequest;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadSelection;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Gets a state the results of its loaders, and sees to it that nothing loaded or kept for one user shows to another. */
public final class LoadStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final LoaderRunner loaders;
    private final ViewTree views;
    private final AccessControl control;
    private @Nullable String user;

    public LoadStep(Environment environment, LoaderRunner loaders, ViewTree views, AccessControl control) {
        this.environment = environment;
        this.loaders = loaders;
        this.views = views;
        this.control = control;
    }

    /** Drops all that was kept or loaded for another user. */
    public void checkUser() {
        String now = control.user();
        if (now != null && !now.equals(user)) {
            if (user != null) {
                views.forgetKeptViews();
                loaders.invalidate();
            }
            user = now;
        }
    }

    String user() {
        return Objects.requireNonNullElse(user, "");
    }

    void invalidate(LoadSelection selection, List<LoaderData> inUse) {
        loaders.invalidate(selection, inUse);
    }

    boolean isOutdated(RouteState state, Class<?> fetched) {
        return loaders.isOutdated(request(state, SearchReader.of(environment, state), fetched));
    }

    /** Starts one loader and those before it, and takes the results that are there. */
    LoadOutcome fetch(RouteState state, Class<?> fetched) {
        return loaders.collect(loaders.start(request(state, SearchReader.of(environment, state), fetched)), false);
    }

    boolean isOutdated(RouteState state) {
        return state.target().hasLoaders()
                && loaders.isOutdated(request(state, SearchReader.of(environment, state), null));
    }

    /**
     * Starts the loaders that are not running yet, and takes the results that are there.
     *
     * @param others gives the data of the other pages in use, whose loads must go on
     * @param waitForAll whether to wait for deferred loaders too
     */
    LoadOutcome load(RouteState state, SearchReader search, Supplier<List<LoaderData>> others, boolean waitForAll) {
        if (!state.target().hasLoaders()) {
            return new LoadOutcome(state.data(), -1, null);
        }
        LoaderData data = loaders.start(request(state, search, null));
        if (data != state.data()) {
            List<LoaderData> inUse = new ArrayList<>(others.get());
            inUse.remove(state.data());
            inUse.add(data);
            loaders.cancelAllBut(inUse);
        }
        return loaders.collect(data, waitForAll);
    }

    /** Gives a page that is being loaded what its document has loaded for the same user. */
    void takeOverFromDocument(RouteState state) {
        if (user != null && state.target().routes().stream().anyMatch(Node::loadsForDocument)) {
            String path = environment.publicPath(state.target().path());
            Optional.ofNullable(HeldLoads.of(environment.app())
                            .take(environment.ui().getSession(), user, path))
                    .ifPresent(loaders::takeOver);
        }
    }

    void preload(RouteState state) {
        loaders.preload(request(state, SearchReader.of(environment, state), null));
    }

    /** Returns the data of the pages that show. */
    List<LoaderData> showing() {
        return views.showing().stream().map(page -> page.state().data()).toList();
    }

    /** Returns the data of a workspace's tabs that are not selected. */
    List<LoaderData> inOtherTabs() {
        TabSet tabs = views.page().tabs();
        return tabs == null
                ? List.of()
                : tabs.others().stream().map(tab -> tab.state().data()).toList();
    }

    /** A tab returns with the data that it was left with, unless that has been invalidated: new data could overwrite its input. */
    private List<LoaderData> reusableFor(Target target) {
        Mount layout = views.page().workspace();
        TabSet.Tab tab = layout == null ? null : requireNonNull(layout.tabs()).find(TabSet.placeOf(target, layout));
        return tab == null
                ? showing()
                : Stream.concat(showing().stream(), Stream.of(tab.state().data()))
                        .toList();
    }

    private LoadRequest request(RouteState state, SearchReader search, @Nullable Class<?> fetched) {
        Target target = state.target();
        return new LoadRequest(
                state.isPending() ? target.routes() : state.shownRoutes(),
                target.values(environment.table()),
                state.url().search(),
                type -> search.read(type).value(),
                state.provided(),
                state.data(),
                reusableFor(target),
                fetched);
    }
}
