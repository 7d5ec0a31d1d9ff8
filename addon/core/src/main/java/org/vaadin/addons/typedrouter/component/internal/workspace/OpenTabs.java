package org.vaadin.addons.typedrouter.component.internal.workspace;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouterLayout;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Navigations;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteTitles;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What a {@link Workspace} does with its tabs, apart from showing them. */
public final class OpenTabs implements Serializable {

    private static final long serialVersionUID = 1L;

    /** A tab as it is to show. */
    public record Look(
            String key, String path, AppUrl url, String title, boolean selected, boolean unsaved, boolean closing) {}

    private final Owner owner;
    private final TabSet tabs = new TabSet();
    private int max = 10;
    private final SerializableRunnable beforeLeaving;

    /** The callback is told when the current tab is closed, after which the workspace may be gone before it is shown again. */
    public OpenTabs(Component workspace, SerializableRunnable beforeLeaving) {
        this.beforeLeaving = beforeLeaving;
        owner = Owner.ofHandle(workspace);
        Mount layout = owner.mount();
        if (!layout.page().isBuilding()
                || !RouterLayout.class.isAssignableFrom(layout.type())
                || layout.tabs() != null) {
            throw new DeclarationException(
                    "A Workspace must be made by the constructor of a route's layout, which can have one.");
        }
        layout.setTabs(tabs);
        ComponentUtil.setData(workspace, TabSet.class, tabs);
    }

    public void setMax(int next) {
        max = next;
        owner.changed();
    }

    public List<Look> looks(Mount layout) {
        TabSet.Tab current = current(layout);
        return tabs.all().stream()
                .map(tab -> {
                    RouteState state = tab == tabs.selected() ? layout.state() : tab.state();
                    boolean unsaved = tab != tabs.selected() && hasUnsavedWork(tab, layout);
                    return new Look(
                            tab.place().key(),
                            tab.place().path(),
                            (tab == current ? layout.state() : state).url(),
                            titleOf(tab, state, layout),
                            tab == current,
                            unsaved,
                            tab.isClosing());
                })
                .toList();
    }

    /** Returns the tab that the address names. An error view or a pending view may show in place of its own. */
    private TabSet.@Nullable Tab current(Mount layout) {
        return tabs.find(TabSet.placeOf(layout.state().target(), layout));
    }

    /** A tab stays open if the way to the next page has been given up. */
    public void reopenUnlessLeaving(Mount layout) {
        TabSet.Tab tab = tabs.selected();
        if (tab != null && Navigations.of(layout).destination() == null) {
            tab.setClosing(false);
        }
    }

    /** Closes the tabs past the limit that have been unused for longest, but none with unsaved work. */
    public void trim() {
        Mount layout = owner.mount();
        for (TabSet.Tab tab : tabs.others()) {
            if (tabs.all().size() > max && tab != current(layout) && !hasUnsavedWork(tab, layout)) {
                tabs.remove(tab);
                owner.changed();
            }
        }
    }

    /** Closes a tab if its blockers agree, or for null the current one. */
    public void close(@Nullable String key) {
        Mount layout = owner.mount();
        TabSet.Tab tab = key == null
                ? current(layout)
                : tabs.all().stream()
                        .filter(each -> each.place().key().equals(key))
                        .findFirst()
                        .orElse(null);
        if (tab != null && layout.page().isLive()) {
            Navigations.of(layout).askBlockers(tab, AppUrl.parse(pathAfter(tab, layout)), proceed -> {
                if (proceed) {
                    remove(tab);
                }
            });
        }
    }

    private void remove(TabSet.Tab tab) {
        Mount layout = owner.mount();
        boolean isCurrent = tab == current(layout);
        Address next = Address.of(AppUrl.parse(pathAfter(tab, layout)));
        if (tab == tabs.selected()) {
            Navigations.of(layout).closeWhenLeft(tab);
        } else {
            tabs.remove(tab);
        }
        owner.changed();
        if (isCurrent) {
            beforeLeaving.run();
            Navigations.of(layout)
                    .navigate(layout, next, StoredOptions.REPLACE.ignoringBlockers(), NavigationTrigger.UI_NAVIGATE);
        }
    }

    /** Returns where the user is once a tab has gone: where they are now, at the tab used before it, or else at the layout's own path. */
    private String pathAfter(TabSet.Tab closing, Mount layout) {
        if (closing != current(layout)) {
            return layout.state().url().path();
        }
        return tabs.others().stream()
                .filter(tab -> tab != closing)
                .reduce((older, newer) -> newer)
                .map(tab -> tab.place().path())
                .orElseGet(
                        () -> requireNonNull(layout.state().target().matched()).pathAt(layout.level()));
    }

    /** The title of the tab's own route, which stays while the user moves among its children. */
    private static String titleOf(TabSet.Tab tab, RouteState state, Mount layout) {
        RouteMatch route = state.matches(layout.environment().app().schemas())
                .get(tab.place().level());
        // A tab that has come back from storage has not passed its guards, which a route's title may rely on.
        boolean admitted = !tab.mounts().isEmpty() || !state.target().hasGuards();
        String title = tab.mounts().stream()
                .limit(1)
                .flatMap(mount -> mount.instance() instanceof HasDynamicTitle titled
                        ? Stream.ofNullable(titled.getPageTitle())
                        : Stream.empty())
                .findFirst()
                .or(() -> admitted ? route.title() : Optional.empty())
                .or(() -> route.view()
                        .filter(view -> admitted)
                        .map(view -> RouteTitles.ofView(
                                view, state, layout.environment().app())))
                .filter(text -> admitted && !text.isBlank())
                .orElse(tab.lastTitle());
        tab.setLastTitle(title);
        return tab.label();
    }

    private static boolean hasUnsavedWork(TabSet.Tab tab, Mount layout) {
        return Navigations.of(layout).hasUnsavedWork(tab);
    }

    /** Takes back the stored tabs that are below this layout and that the user may open. No guard, loader or view of theirs runs yet. */
    public void restore(List<StoredTabs.Entry> stored) {
        Mount layout = owner.mount();
        RouterUrls urls = RouterUrls.of(layout);
        int position = 0;
        for (StoredTabs.Entry entry : stored.subList(0, Math.min(stored.size(), 4 * max))) {
            AppUrl url = entry.url();
            Target target = url.toString().length()
                            > layout.environment().app().limits().maxUrlLength()
                    ? null
                    : urls.target(url.path(), true);
            TabSet.Place place = target == null ? null : TabSet.placeOf(target, layout);
            if (target != null && place != null && urls.canAccess(url)) {
                TabSet.Tab tab = tabs.restore(position++, place, RouteState.of(url, target));
                tab.setLastTitle(tab.lastTitle().isEmpty() ? entry.title() : tab.lastTitle());
            }
        }
        owner.changed();
    }
}
