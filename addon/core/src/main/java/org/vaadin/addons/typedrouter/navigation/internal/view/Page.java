package org.vaadin.addons.typedrouter.navigation.internal.view;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;

/** A {@link RouteState} with the views that show it. A modal is a page too. The views of one that has been left go on reading its last state. */
public final class Page implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum Phase {
        BUILDING,
        SHOWING,
        LEFT
    }

    private final Environment environment;
    private RouteState state;
    private Phase phase = Phase.BUILDING;
    private long leftIn = -1;

    /** Outermost first. */
    private List<Mount> chain = new ArrayList<>();

    /** The content of named outlets. */
    private Map<String, Mount> panels = new LinkedHashMap<>(0);

    /** If Flow has built it: the views, innermost first, with any layouts that are no components. */
    private @Nullable List<HasElement> flowChain;

    private transient @Nullable SearchReader search;

    /** The outlets that have been made while it is being built. */
    private transient @Nullable List<Component> newOutlets;

    Page(Environment environment, RouteState state) {
        this.environment = environment;
        this.state = state;
    }

    public RouteState state() {
        return state;
    }

    /** Only the pipeline may call it. */
    public void setState(RouteState next) {
        state = next;
    }

    public Environment environment() {
        return environment;
    }

    /** Tells whether it shows or is being built, so that its views' writes count. */
    public boolean isLive() {
        return phase != Phase.LEFT;
    }

    public boolean isBuilding() {
        return phase == Phase.BUILDING;
    }

    /** Tells whether it showed until the round trip with this number. */
    public boolean wasLeftIn(long roundTrip) {
        return leftIn == roundTrip;
    }

    /** Tells whether it shows a pending view, or a view that must be built anew. */
    public boolean isUnfinished() {
        return state.isPending() || hasRetiredView();
    }

    public boolean hasRetiredView() {
        for (Mount mount : mounts()) {
            if (mount.isRetired()) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a view shows that should have been built anew, and was kept for its input. */
    public boolean hasOutdatedView() {
        for (Mount mount : mounts()) {
            if (mount.isOutdated()) {
                return true;
            }
        }
        return false;
    }

    /** Empties the named outlets whose content a verdict does not allow. */
    public void emptyOutletsBut(Map<String, Allowed.Panel> allowed) {
        for (String name : panels.isEmpty() ? List.<String>of() : List.copyOf(panels.keySet())) {
            if (!allowed.containsKey(name)) {
                Mount denied = requireNonNull(panels.remove(name));
                environment.runReporting(() -> denied.showIn(null));
                denied.discard();
            }
        }
    }

    /** Tells whether a verdict allows content in a named outlet that is empty. */
    public boolean lacksAnyOf(Map<String, Allowed.Panel> allowed) {
        return state.fallback() == null
                && !state.isPending()
                && allowed.entrySet().stream()
                        .anyMatch(each ->
                                !panels.containsKey(each.getKey()) && hasPlaceFor(each.getKey(), each.getValue()));
    }

    boolean hasPlaceFor(String outlet, Allowed.Panel panel) {
        return panel.level() < state.shownLevels() && panel.level() >= state.modalLevel() && outlet(outlet) != null;
    }

    /**
     * Retires the views that may hold the previous user's data or input, so that they are never used again. Views that only follow their
     * route stay, and stock views are left to Flow.
     *
     * @param wasLoggedIn false if the previous user was a visitor who has now logged in, and who keeps what they have typed into the page
     */
    void retireViewsOfEarlierUser(boolean wasLoggedIn) {
        if (flowChain != null || chain.isEmpty() || (state.target().isStock() && state.error() == null)) {
            return;
        }
        TabSet tabs = tabs();
        Mount view = chain.get(chain.size() - 1);
        for (Mount mount : mounts()) {

            if ((tabs != null && tabs.holding(mount) != null)
                    || (mount == view && state.error() != null)
                    || (wasLoggedIn && mount.dependencies().holdsUserData())) {
                mount.retire();
            }
        }
    }

    public Map<String, String> values() {
        return state.target().values(environment.table());
    }

    public SearchReader search() {
        if (search == null) {
            search = new SearchReader(
                    environment, this::state, () -> mounts().stream().flatMap(mount -> mount.searchTypes().stream()));
        }
        return search;
    }

    /** Returns the mounts of the layouts and the view, and then those of the named outlets. */
    public List<Mount> mounts() {
        return panels.isEmpty()
                ? Collections.unmodifiableList(chain)
                : Stream.concat(chain.stream(), panels.values().stream()).toList();
    }

    /** Returns the view and its layouts, innermost first. */
    public List<Component> instances() {
        List<Component> instances = new ArrayList<>(chain.size());
        for (int i = chain.size() - 1; i >= 0; i--) {
            instances.add(chain.get(i).instance());
        }
        return instances;
    }

    /** Returns the outermost layout that has a workspace, or null. */
    public @Nullable Mount workspace() {
        for (Mount mount : chain) {
            if (mount.tabs() != null && !state.isModal()) {
                return mount;
            }
        }
        return null;
    }

    public @Nullable TabSet tabs() {
        Mount layout = workspace();
        return layout == null ? null : layout.tabs();
    }

    /** Returns the innermost outlet of a name. */
    @Nullable
    OutletSlot outlet(String name) {
        for (int i = chain.size() - 1; i >= 0; i--) {
            OutletSlot slot = chain.get(i).outlet(name);
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }

    public void noteOutlet(Component outlet) {
        newOutlets = newOutlets == null ? new ArrayList<>(1) : newOutlets;
        newOutlets.add(outlet);
    }

    /** Flow tells nobody of a layout until all views are built, yet those inside may want its outlet's context. */
    @Nullable
    Component layoutAroundAnOutlet(Class<? extends Component> type) {
        return Stream.ofNullable(newOutlets)
                .flatMap(List::stream)
                .map(outlet -> (Component) outlet.findAncestor(type))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    List<Mount> chain() {
        return chain;
    }

    Map<String, Mount> panels() {
        return panels;
    }

    List<? extends HasElement> flowChain() {
        return flowChain == null ? instances() : flowChain;
    }

    void setFlowChain(List<HasElement> next) {
        flowChain = List.copyOf(next);
    }

    void markShowing() {
        phase = Phase.SHOWING;
        newOutlets = null;
    }

    /** @param roundTrip the number of the one in which it stopped showing, or -1 if it never showed */
    void markLeft(long roundTrip) {
        phase = Phase.LEFT;
        leftIn = roundTrip;
    }

    /** Lets go of the views, which a handle that outlives them would otherwise keep in memory. */
    void clear() {
        chain = List.of();
        panels = Map.of();
        flowChain = null;
    }
}
