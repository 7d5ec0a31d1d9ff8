package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/**
 * The pages that a UI has only just left. The user can type into a page until the browser hears that it has gone, and Flow drops such input.
 * The script sends it again, and it is entered here. A tab or a kept view then simply has it. A form that was thrown away comes back.
 */
public final class Departures implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The input comes in the next request, or in the one after it if the page has gone by a push. */
    private static final int REQUESTS_KEPT = 2;

    /** More navigations than a user can make while one request is on its way. */
    private static final int MAX = 16;

    /** What a mount lets go of when it is discarded. */
    private record View(Component instance, @Nullable TabSet tabs) {}

    /** One page, as it was when it was left. */
    static final class Departure {
        private final Pipeline pipeline;
        private final Blockers blockers;
        private final NavigationRequest wayBack;
        private final LoaderData data;
        private final Map<Mount, View> mounts = new HashMap<>();
        private final List<Blockers.Concern> concerns;
        private final Set<Mount> typedIn = new HashSet<>(0);
        private final String user;
        private final List<TabSet.Tab> openTabs;
        private final TabSet.@Nullable Tab selectedTab;
        private @Nullable Integer leftIn;

        private Departure(Pipeline pipeline, ViewTree views, int index, Blockers blockers) {
            this.pipeline = pipeline;
            this.blockers = blockers;
            concerns = blockers.allConcerns();
            user = pipeline.user();
            wayBack = NavigationRequest.toEntryOf(views, index);
            TabSet tabs = views.top().tabs();
            openTabs = tabs == null ? List.of() : tabs.all();
            selectedTab = tabs == null ? null : tabs.selected();
            data = views.top().state().data();
            for (Mount mount : views.top().mounts()) {
                if (mount.hasInstance() && !mount.isFallback()) {
                    mounts.put(mount, new View(mount.instance(), mount.tabs()));
                }
            }
        }

        NavigationRequest wayBack() {
            return wayBack;
        }

        /** Returns the request that leads from the page to where the user is now, and closes its tab again if that was closed. */
        NavigationRequest wayOnFrom(ViewTree views, int index) {
            return hasLostItsTab(views.page().tabs())
                    ? NavigationRequest.own(
                            views.top().state().url(), StoredOptions.REPLACE, null, NavigationTrigger.UI_NAVIGATE)
                    : NavigationRequest.toEntryOf(views, index);
        }

        /** If a new tab has replaced this page's tab, has the page take that place back. Otherwise one record would have two tabs. */
        void reclaimTab(ViewTree views) {
            TabSet tabs = views.page().tabs();
            if (tabs != null && hasLostItsTab(tabs) && tabs.selected() != null && !openTabs.contains(tabs.selected())) {
                tabs.replaceSelected();
            }
        }

        private boolean hasLostItsTab(@Nullable TabSet tabs) {
            return tabs != null && selectedTab != null && !tabs.all().contains(selectedTab);
        }

        boolean isAnotherUsers() {
            return !user.equals(pipeline.user());
        }

        LoaderData data() {
            return data;
        }

        /** Returns the views that late input has changed. */
        Set<Mount> typedIn() {
            return typedIn;
        }

        /** Gives the mounts their views again, and returns them. */
        List<Mount> revive() {
            mounts.forEach((mount, view) -> mount.revive(view.instance(), view.tabs()));
            return List.copyOf(mounts.keySet());
        }

        private boolean hasLostInput() {
            return blockers.anyHolds(
                    concerns.stream()
                            .filter(concern -> typedIn.contains(concern.mount())
                                    && !concern.mount().hasInstance())
                            .toList(),
                    null);
        }
    }

    private final Blockers.Source showing;
    private transient @Nullable List<Departure> recent;

    public Departures(Blockers.Source showing) {
        this.showing = showing;
    }

    /** Tells whether input that comes too late would matter: it would be a form's, a tab's or a kept view's. */
    public boolean matter(ViewTree views) {
        return showing.any() || views.showsKeptView();
    }

    void note(Pipeline pipeline, ViewTree views, int index, Blockers blockers) {
        if (matter(views)) {
            recent = recent == null ? new ArrayList<>(1) : recent;
            recent.add(new Departure(pipeline, views, index, blockers));
            if (recent.size() > MAX) {
                recent.remove(0);
            }
        }
    }

    /**
     * Enters late input, and brings back a form that it has changed.
     *
     * @param enter enters what was typed into a view, and tells whether that has changed anything
     * @param showing gets what has crossed the opening of a modal, which comes when that has closed
     */
    public void takeLateInput(Predicate<Component> enter, Page showing) {
        List<Departure> departures = recent == null ? List.of() : List.copyOf(recent);
        for (Departure departure : departures) {
            departure.mounts.forEach((mount, view) -> {
                if (!mount.isRetired() && enter.test(view.instance())) {
                    departure.typedIn.add(mount);
                }
            });
        }
        // A view can be in several, and the last has the place where it was left.
        Set<Mount> typedIn = new HashSet<>();
        departures.forEach(departure -> typedIn.addAll(departure.typedIn));
        showing.mounts().stream()
                .limit(1)
                .filter(root -> enter.test(root.instance()))
                .forEach(typedIn::add);
        for (int i = departures.size() - 1; i >= 0; i--) {
            Departure departure = departures.get(i);
            typedIn.stream().filter(departure.mounts::containsKey).forEach(departure.typedIn::add);
            if (departure.hasLostInput()) {
                recent = null;
                departure.pipeline.takeBack(departure);
                return;
            }
        }
    }

    /** Tells whether late input could bring a page back. */
    public boolean mayReturn() {
        return recent != null
                && recent.stream()
                        .anyMatch(departure -> departure.concerns.stream()
                                .map(Blockers.Concern::mount)
                                .anyMatch(mount -> departure.mounts.containsKey(mount) && !mount.hasInstance()));
    }

    /** Lets go of the pages for which no input can come any more, now that the request with this number has been handled. */
    public void age(int request) {
        for (Departure departure : recent == null ? List.<Departure>of() : List.copyOf(recent)) {
            departure.leftIn = Objects.requireNonNullElse(departure.leftIn, request);
            if (request - departure.leftIn >= REQUESTS_KEPT) {
                requireNonNull(recent).remove(departure);
            }
        }
    }
}
