package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.dom.NodeVisitor;
import com.vaadin.flow.dom.ShadowRoot;
import java.io.Serializable;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * The tabs of a workspace. A tab is the first route below the workspace's layout that adds to the path, with all that is inside it. The
 * views of a tab that is not selected are detached, and read the page that they were left on, as kept views do.
 */
public final class TabSet implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * Where in a target its tab begins.
     *
     * @param key the same for all spellings of the path
     */
    public record Place(String key, String path, int level) implements Serializable {}

    /** One open destination. One that has come back from storage has no views until it is selected. */
    public static final class Tab implements Serializable {

        private static final long serialVersionUID = 1L;

        private Place place;
        private RouteState state;
        private String title = "";
        private List<Mount> chain = List.of();
        private Map<String, Mount> panels = Map.of();
        private long selectedAt;
        private boolean closing;

        /** If the user is closing it, the blockers that they have answered. */
        private @Nullable List<? extends Serializable> answered;

        /** Found on first use, since it takes a walk over the views. */
        private transient @Nullable List<Component> guarded;

        private Tab(Place place, RouteState state) {
            this.place = place;
            this.state = state;
        }

        public Place place() {
            return place;
        }

        /** Returns the state that it was left in, or for the selected tab that it was entered in. */
        public RouteState state() {
            return state;
        }

        /** Returns the title that it was last seen with, for when the data of that is gone. */
        public String lastTitle() {
            return title;
        }

        /** Returns what the user knows it by: its title, or else the end of its path. */
        public String label() {
            return title.isBlank()
                    ? PathText.decode(place.path().substring(place.path().lastIndexOf('/') + 1))
                    : title;
        }

        public void setLastTitle(String next) {
            title = next;
        }

        /** Tells whether it is to be closed as soon as it is left. */
        public boolean isClosing() {
            return closing;
        }

        public void setClosing(boolean next) {
            closing = next;
            answered = null;
        }

        /** Notes that the user has closed it. It shows until the next page does. */
        public void closeAfter(List<? extends Serializable> answeredBlockers) {
            closing = true;
            answered = answeredBlockers;
        }

        /** Lets it stay after all, though the navigation that was to close it replaces the history entry. */
        public void spare() {
            closing = false;
        }

        /** Tells whether the user has closed it without answering a blocker. */
        public boolean wasClosedWithoutAsking(Serializable blocker) {
            return answered != null && !answered.contains(blocker);
        }

        public List<Mount> mounts() {
            return Stream.concat(chain.stream(), panels.values().stream())
                    .filter(Mount::hasInstance)
                    .toList();
        }

        /** Returns the components of a tab that is not selected which meet a condition. It is asked once. */
        public List<Component> componentsWith(Predicate<Component> condition) {
            if (guarded == null) {
                guarded = mounts().stream()
                        .flatMap(mount -> andAllInside(mount.instance()))
                        .filter(condition)
                        .distinct()
                        .toList();
            }
            return guarded;
        }

        private static Stream<Component> andAllInside(Component root) {
            List<Component> all = new ArrayList<>();
            root.getElement().accept(new NodeVisitor() {
                @Override
                public boolean visit(ElementType type, Element element) {
                    element.getComponent().ifPresent(all::add);
                    if (element.getComponent().orElse(null) instanceof RouterFrame frame) {
                        Stream.ofNullable(frame.restingModal())
                                .flatMap(Tab::andAllInside)
                                .forEach(all::add);
                    }
                    // A composite shares its element with its content, and either can own a handle.
                    element.getComponent()
                            .ifPresent(outer -> Stream.iterate(
                                            outer,
                                            each -> each instanceof Composite<?>,
                                            each -> ((Composite<?>) each).getContent())
                                    .forEach(composite -> all.add(((Composite<?>) composite).getContent())));
                    return true;
                }

                @Override
                public boolean visit(ShadowRoot shadow) {
                    return true;
                }
            });
            return all.stream();
        }

        List<Mount> chain() {
            return chain;
        }

        Map<String, Mount> panels() {
            return panels;
        }
    }

    private final List<Tab> tabs = new ArrayList<>();
    private @Nullable Tab selected;
    private long selections;

    /** Where the next new tab goes, if it is to take the place of another, or -1. */
    private int vacated = -1;

    /** Returns the tab that a target would show in a layout's workspace, or null if it is none, as an index or a missing page is. */
    public static @Nullable Place placeOf(Target target, Mount layout) {
        Matched matched = target.matched();
        int above = target.routes().stream()
                .filter(route -> route.view() == layout.type())
                .mapToInt(Node::level)
                .findFirst()
                .orElse(-1);
        if (matched == null || above < 0) {
            return null;
        }
        for (Node route : matched.chain().subList(above + 1, matched.chain().size())) {
            String path = matched.pathAt(route.level());
            if (route.view() != null && !route.isNotFoundPage() && !path.equals(matched.pathAt(above))) {
                return new Place(
                        matched.cleanPathAt(
                                route.level(), layout.page().environment().table()),
                        path,
                        route.level());
            }
        }
        return null;
    }

    /** Returns them in the order in which they show. */
    public List<Tab> all() {
        return List.copyOf(tabs);
    }

    /** Returns those that are not selected, least recently used first. */
    public List<Tab> others() {
        return tabs.stream()
                .filter(tab -> tab != selected)
                .sorted(Comparator.comparingLong(tab -> tab.selectedAt))
                .toList();
    }

    public @Nullable Tab selected() {
        return selected;
    }

    public @Nullable Tab find(@Nullable Place place) {
        return place == null
                ? null
                : tabs.stream()
                        .filter(tab -> tab.place.key().equals(place.key()))
                        .findFirst()
                        .orElse(null);
    }

    public @Nullable Tab holding(Mount mount) {
        return tabs.stream()
                .filter(tab -> tab.chain.contains(mount) || tab.panels.containsValue(mount))
                .findFirst()
                .orElse(null);
    }

    /** Takes a tab away. The views of the selected one show until the next page does. */
    public void remove(Tab tab) {
        if (tabs.remove(tab) && tab != selected) {
            tab.mounts().forEach(Mount::discard);
        }
        selected = tab == selected ? null : selected;
    }

    /** Has the selected tab close when it is left, and the next one take its place. */
    public void replaceSelected() {
        if (selected != null && !selected.closing && selected.answered == null) {
            selected.closing = true;
            vacated = tabs.indexOf(selected);
        }
    }

    public void clear() {
        all().forEach(this::remove);
    }

    /** Puts a tab that has come back from storage at a position. One that is open already only moves there. */
    public Tab restore(int position, Place place, RouteState state) {
        Tab tab = Objects.requireNonNullElseGet(find(place), () -> new Tab(place, state));
        tabs.remove(tab);
        tabs.add(Math.min(position, tabs.size()), tab);
        return tab;
    }

    /** Notes that the selected tab is being left, and returns its views, which must not be discarded. */
    List<Mount> leave(RouteState last) {
        Tab tab = selected;
        selected = null;
        if (tab == null || tab.closing) {
            tabs.remove(tab);
            return List.of();
        }
        tab.state = last.withData(last.data().withoutRunning());
        tab.guarded = null;
        tab.answered = null;
        return tab.mounts();
    }

    /** Selects the tab of a page that is about to show, and returns the views that return with it. */
    List<Mount> enter(Page page, Mount layout, Place place) {
        RouteState state = page.state();
        Tab tab = restore(
                Optional.ofNullable(find(place)).map(tabs::indexOf).orElse(vacated < 0 ? tabs.size() : vacated),
                place,
                state);
        vacated = -1;
        List<Mount> before = tab == selected ? List.of() : tab.mounts();
        List<Mount> chain = new ArrayList<>(page.chain()
                .subList(page.chain().indexOf(layout) + 1, page.chain().size()));
        Map<String, Mount> panels = new HashMap<>(page.panels());
        panels.values().removeIf(panel -> panel.level() <= layout.level());
        if (state.fallback() != null || state.isPending()) {
            // Keep the views that the error or pending view replaces. They may hold input, and can return later.
            tab.chain.stream()
                    .filter(mount -> !mount.isFallback() && !chain.contains(mount) && before.contains(mount))
                    .forEach(chain::add);
        }
        tab.place = place;
        tab.state = state;
        tab.chain = chain;
        tab.panels = panels;
        tab.selectedAt = ++selections;
        selected = tab;
        before.stream().filter(mount -> !tab.mounts().contains(mount)).forEach(Mount::discard);
        KeptViewStore.mark(chain.get(0), "tab" + place.key());
        return before.stream().filter(page.mounts()::contains).toList();
    }
}
