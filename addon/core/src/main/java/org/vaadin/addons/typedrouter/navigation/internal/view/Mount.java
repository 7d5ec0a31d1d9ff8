package org.vaadin.addons.typedrouter.navigation.internal.view;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.router.RouterLayout;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;

/**
 * A view or layout in its place on a page. The handles inside it find it through the component tree, so moving it to
 * the next page, or leaving it on the last, is what decides which URL they see.
 */
public final class Mount implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Class<? extends Component> type;
    private final boolean fallback;
    private Set<Class<? extends Record>> searchTypes = Set.of();
    private final Dependencies dependencies = new Dependencies();
    private Page page;
    private int level;

    /** Where it will be if the page being built gets shown. Nothing has to be undone if it does not. */
    private @Nullable Page nextPage;

    private int nextLevel;
    private @Nullable Component instance;
    private Map<String, OutletSlot> outlets = Map.of();

    /** The view inside it. */
    private @Nullable Component child;

    private @Nullable OutletSlot childOutlet;

    /** The outlet that it is in, if it fills a named one. */
    private @Nullable OutletSlot parentOutlet;

    private KeptViewStore.@Nullable Identity keptAs;
    private boolean retired;
    private boolean outdated;
    private @Nullable TabSet tabs;

    /** @param fallback whether it is an error, not-found or pending view */
    Mount(Class<? extends Component> type, Page page, int level, boolean fallback) {
        this.type = type;
        this.page = page;
        this.level = level;
        this.fallback = fallback;
    }

    public static @Nullable Mount of(Component component) {
        return ComponentUtil.getData(component, Mount.class);
    }

    public Class<? extends Component> type() {
        return type;
    }

    public Page page() {
        return isMoving() ? requireNonNull(nextPage) : page;
    }

    /** Returns the environment of its router. */
    public Environment environment() {
        return page().environment();
    }

    public RouteState state() {
        return page().state();
    }

    public int level() {
        return isMoving() ? nextLevel : level;
    }

    private boolean isMoving() {
        return nextPage != null && nextPage.isBuilding();
    }

    /** Returns a stand-in that reads what this does now, and whose writes are dropped. */
    public Mount frozen() {
        Page copy = new Page(page().environment(), state());
        copy.markLeft(-1);
        return new Mount(type, copy, level(), fallback);
    }

    public boolean isFallback() {
        return fallback;
    }

    public Dependencies dependencies() {
        return dependencies;
    }

    /** Returns the search records that the components inside it use. */
    public Set<Class<? extends Record>> searchTypes() {
        return Collections.unmodifiableSet(searchTypes);
    }

    /** Returns whether the record is new to it. */
    public boolean addSearchType(Class<? extends Record> record) {
        searchTypes = searchTypes.isEmpty() ? new LinkedHashSet<>() : searchTypes;
        boolean added = searchTypes.add(record);
        if (added) {
            page().search().reset();
        }
        return added;
    }

    /** Returns the tabs of the layout's workspace, if it has one. */
    public @Nullable TabSet tabs() {
        return tabs;
    }

    public void setTabs(TabSet workspace) {
        tabs = workspace;
    }

    public boolean hasInstance() {
        return instance != null;
    }

    public Component instance() {
        return requireNonNull(instance);
    }

    public void bind(Component component) {
        instance = component;
        ComponentUtil.setData(component, Mount.class, this);
    }

    /**
     * Tells whether its view must never be used again. Either it holds something of an earlier user's, or a listener threw while it was
     * attached or detached, after which Flow skips the other listeners.
     */
    public boolean isRetired() {
        return retired;
    }

    void retire() {
        retired = true;
    }

    KeptViewStore.@Nullable Identity keptAs() {
        return keptAs;
    }

    void keepAs(KeptViewStore.@Nullable Identity identity) {
        keptAs = identity;
    }

    void reserve(Page next, int at) {
        nextPage = next;
        nextLevel = at;
    }

    /**
     * Reserves this view for the next page, unless it would show stale values there. Returns whether it has been reserved.
     *
     * @param holdsInput tells whether the view has unsaved input. Such a view is reserved even if it is stale, as long as its own path
     *     stays the same. The first navigation after that input has gone builds it anew
     */
    boolean reserveUnlessStale(Page next, int at, Predicate<Mount> holdsInput) {
        nextPage = null;
        boolean continues = continuesIn(next.state().target());
        BooleanSupplier stale = dependencies.staleness(this, continues);
        reserve(next, at);
        if (outdated || stale.getAsBoolean()) {
            String path = Dependencies.ownPath(this);
            nextPage = null;
            if ((continues || Objects.equals(path, Dependencies.ownPath(this))) && holdsInput.test(this)) {
                outdated = true;
                reserve(next, at);
            }
        }
        return nextPage != null;
    }

    /** Tells whether it is a form that has saved a new record, and the target shows that record in a view of the same class. */
    public boolean continuesIn(Target next) {
        return dependencies.continuesAt(next.path()) && next.classes().contains(type);
    }

    boolean isOutdated() {
        return outdated;
    }

    void settleOn(Page next) {
        if (nextPage == next) {
            level = nextLevel;
        }
        page = next;
        nextPage = null;
        if (continuesIn(next.state().target())) {
            dependencies.continueAt(null);
        }
    }

    /** Undoes {@link #discard()}. */
    public void revive(Component view, @Nullable TabSet workspace) {
        instance = view;
        tabs = workspace;
    }

    /** Lets go of the view, which a longer-lived handle made inside it would otherwise keep in memory. */
    void discard() {
        dependencies.end();
        instance = null;
        outlets = Map.of();
        tabs = null;
        child = null;
        childOutlet = null;
        parentOutlet = null;
    }

    @Nullable
    OutletSlot outlet(String name) {
        OutletSlot slot = outlets.get(name);
        if (instance == null) {
            Optional.ofNullable(page().layoutAroundAnOutlet(type)).ifPresent(this::bind);
        }
        if (instance != null && (slot == null || !slot.isInside(instance))) {
            outlets = OutletSlot.findIn(instance);
            slot = outlets.get(name);
            if (outlets.containsKey("")) {
                page.environment().app().noteOutlet(type);
            }
        }
        return slot;
    }

    @Nullable
    Component child() {
        return child;
    }

    boolean animatesChild() {
        return childOutlet != null && childOutlet.isAnimated();
    }

    /** Shows a view in the outlet or, in a layout that has none, the way Flow does. */
    void showChild(@Nullable Component view) {
        childOutlet = outlet("");
        child = view;
        if (childOutlet != null) {
            childOutlet.show(view);
        } else {
            ((RouterLayout) instance()).showRouterLayoutContent(view);
        }
    }

    /** Takes note of what Flow has put inside, and moves it to the outlet if there is one. */
    void adoptChild(@Nullable Component view) {
        child = view;
        childOutlet = view == null ? childOutlet : outlet("");
        if (childOutlet != null && childOutlet.content() != view) {
            childOutlet.show(view);
        }
    }

    void removeChild() {
        Component view = child;
        child = null;
        if (view != null && childOutlet != null) {
            childOutlet.show(null);
        } else if (view != null) {
            ((RouterLayout) instance()).removeRouterLayoutContent(view);
        }
    }

    @Nullable
    OutletSlot parentOutlet() {
        return parentOutlet;
    }

    /** Moves it into a named outlet, or with null out of the one that it is in. */
    void showIn(@Nullable OutletSlot slot) {
        OutletSlot before = parentOutlet;
        parentOutlet = slot;
        if (before != null) {
            before.show(null);
        }
        if (slot != null) {
            slot.show(instance());
        }
    }
}
