package org.vaadin.addons.typedrouter.navigation.internal.view;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** Makes the views of a page, outermost first, or takes them over from what shows or is kept. */
public final class PageBuilder {

    /** What a navigation does with each view. */
    public interface Visitor {

        /**
         * Makes the mount's view if it has none, and tells it of the navigation. If this throws, the page is given up.
         *
         * @param stays whether it is in a layout that has been told already
         * @param isView whether it is the target's own view, rather than a layout, a panel or a fallback
         */
        void enter(Mount mount, boolean stays, boolean isView);

        /** Tells whether a view has input that the user has not given up. */
        boolean holdsInput(Mount mount);

        /** Returns what to throw for a mistake in the declaration of a level. */
        RuntimeException failure(int level, Throwable cause);
    }

    private final ViewTree views;
    private final KeptViewStore kept;
    private final RouteState state;
    private final Map<String, Allowed.Panel> panels;
    private final Rebuild rebuild;
    private final @Nullable Page old;
    private final List<Mount> made = new ArrayList<>();

    /** What the named outlets can take over. */
    private Map<String, Mount> reusablePanels = Map.of();

    private boolean inTab;

    public PageBuilder(ViewTree views, KeptViewStore kept, Allowed allowed, Rebuild rebuild) {
        this.views = views;
        this.kept = kept;
        state = allowed.state();
        panels = allowed.panels();
        this.rebuild = rebuild;
        old = views.predecessor(state);
    }

    /** Returns the views that the page replaces, innermost first. */
    public List<Component> replaced() {
        return old == null ? List.of() : old.instances();
    }

    /** Returns the layouts and views that have been made or taken over so far. */
    public List<Mount> made() {
        return made;
    }

    /**
     * Builds the page, which does not show yet.
     *
     * @param madeBefore what an earlier attempt of the same navigation has made
     */
    public Page build(List<Mount> madeBefore, Visitor visitor) {
        List<Mount> reusable = new ArrayList<>(madeBefore);
        if (old != null && rebuild != Rebuild.ALL) {
            reusable.addAll(old.chain());
            reusablePanels = old.panels();
            TabSet tabs = old.tabs();
            if (tabs != null) {
                // A tab's views serve that tab alone.
                reusable.removeIf(mount -> tabs.holding(mount) != null && !mount.continuesIn(state.target()));
                reusablePanels = new HashMap<>(reusablePanels);
                reusablePanels.values().removeIf(mount -> tabs.holding(mount) != null);
            }
        }
        Page page = views.begin(state);
        int last = state.target().levels() - 1;
        for (int level = Math.max(0, state.modalLevel()); level < state.shownLevels(); level++) {
            Class<? extends Component> type = state.target().viewAt(level);
            if (type != null) {
                Mount mount = mount(page, type, level, level == last, reusable, visitor);
                add(page, mount, level == last, visitor);
                if (mount.tabs() != null && mount == page.workspace()) {
                    enterTab(mount, reusable, madeBefore);
                }
            }
        }
        Class<? extends Component> fallback = state.fallback();
        if (fallback != null) {
            add(page, new Mount(fallback, page, state.shownLevels(), true), false, visitor);
        }
        panels.forEach((name, panel) -> fill(page, name, panel, madeBefore, visitor));
        return page;
    }

    /** Below a workspace, only the views of the page's own tab can be taken over. */
    private void enterTab(Mount layout, List<Mount> reusable, List<Mount> madeBefore) {
        TabSet.Place place = TabSet.placeOf(state.target(), layout);
        TabSet.Tab tab = requireNonNull(layout.tabs()).find(place);
        inTab = place != null;
        if (inTab) {
            reusable.removeIf(mount -> !madeBefore.contains(mount) && !mount.continuesIn(state.target()));
        }
        if (tab != null) {
            tab.chain().stream().filter(Mount::hasInstance).forEach(reusable::add);
            reusablePanels = new HashMap<>(reusablePanels);
            reusablePanels.putAll(tab.panels());
        }
    }

    private void add(Page page, Mount mount, boolean isView, Visitor visitor) {
        page.chain().add(mount);
        enter(mount, false, isView, visitor);
        made.add(mount);
    }

    private static void enter(Mount mount, boolean stays, boolean isView, Visitor visitor) {
        boolean isNew = !mount.hasInstance();
        try {
            visitor.enter(mount, stays, isView);
        } catch (RuntimeException givenUp) {
            if (isNew) {
                mount.discard();
            }
            throw givenUp;
        }
    }

    private Mount mount(
            Page page,
            Class<? extends Component> type,
            int level,
            boolean isView,
            List<Mount> reusable,
            Visitor visitor) {
        KeptViewStore.Identity identity = inTab ? null : KeptViewStore.identity(state, level);
        boolean anew = rebuild == Rebuild.ALL || (isView && rebuild == Rebuild.VIEW);
        Mount mount = null;
        for (Mount candidate : reusable) {
            if (candidate.type() == type
                    && !candidate.isFallback()
                    && !candidate.isRetired()
                    && (Objects.equals(candidate.keptAs(), identity) || candidate.continuesIn(state.target()))
                    && !(anew && old != null && old.chain().contains(candidate))) {
                mount = candidate;
                break;
            }
        }
        if (mount == null && identity != null && !anew) {
            mount = kept.peek(identity);
        }
        if (mount == null || !mount.reserveUnlessStale(page, level, visitor::holdsInput)) {
            mount = new Mount(type, page, level, false);
        }
        mount.keepAs(identity);
        return mount;
    }

    private void fill(Page page, String name, Allowed.Panel panel, List<Mount> madeBefore, Visitor visitor) {
        try {
            if (!page.hasPlaceFor(name, panel)) {
                return;
            }
        } catch (DeclarationException twoOfOneName) {
            throw visitor.failure(panel.level(), twoOfOneName);
        }
        Mount mount = madeBefore.stream()
                .filter(made -> made.type() == panel.type() && !page.mounts().contains(made))
                .findFirst()
                .orElse(reusablePanels.get(name));
        if (mount != null) {
            // Put it in place before the check for stale values, as its context depends on its outlet.
            page.panels().put(name, mount);
        }
        if (mount == null
                || mount.type() != panel.type()
                || mount.isRetired()
                || !mount.reserveUnlessStale(page, panel.level(), visitor::holdsInput)) {
            mount = new Mount(panel.type(), page, panel.level(), false);
            page.panels().put(name, mount);
        }
        enter(mount, mount.hasInstance(), false, visitor);
    }
}
