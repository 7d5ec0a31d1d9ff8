package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.RouterLayout;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** What a {@link Workspace} does with its tabs, apart from showing them. */
final class OpenTabs implements Serializable {

    private static final long serialVersionUID = 1L;

    /** A tab as it is to show. */
    record Look(String key, String path, AppUrl url, String title, boolean selected, boolean unsaved) {}

    private final Owner owner;
    private final TabSet tabs = new TabSet();
    private int max = 10;

    OpenTabs(Component workspace) {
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

    void setMax(int next) {
        max = next;
        owner.changed();
    }

    List<Look> looks(Mount layout) {
        return tabs.all().stream()
                .map(tab -> {
                    boolean selected = tab == tabs.selected();
                    RouteState state = selected ? layout.state() : tab.state();
                    return new Look(
                            tab.place().key(),
                            tab.place().path(),
                            state.url(),
                            titleOf(tab, state, layout),
                            selected,
                            !selected && hasUnsavedWork(tab, layout));
                })
                .toList();
    }

    /** The title of the tab's own route, which stays while the user moves among its children. */
    private static String titleOf(TabSet.Tab tab, RouteState state, Mount layout) {
        RouteMatch route = state.matches(RouterContext.of(layout).app().schemas())
                .get(tab.place().level());
        String title = tab.mounts().stream()
                .limit(1)
                .flatMap(mount -> mount.instance() instanceof HasDynamicTitle titled
                        ? Stream.ofNullable(titled.getPageTitle())
                        : Stream.empty())
                .findFirst()
                .or(route::title)
                .or(() -> route.view()
                        .map(view -> view.getAnnotation(PageTitle.class))
                        .map(PageTitle::value))
                .filter(text -> !text.isBlank())
                .orElse(tab.lastTitle());
        tab.setLastTitle(title);
        String path = tab.place().path();
        return title.isBlank() ? PathText.decode(path.substring(path.lastIndexOf('/') + 1)) : title;
    }

    private static boolean hasUnsavedWork(TabSet.Tab tab, Mount layout) {
        Blockers blockers = RouterContext.of(layout).blockers();
        return blockers.anyHolds(blockers.concernsIn(tab), null);
    }

    /** Closes the tabs past the limit that have been unused for longest, but none with unsaved work. */
    void trim() {
        for (TabSet.Tab tab : tabs.others()) {
            if (tabs.all().size() > max && !hasUnsavedWork(tab, owner.mount())) {
                tabs.remove(tab);
                owner.changed();
            }
        }
    }

    /** Closes a tab if its blockers agree, or for null the selected one. */
    void close(@Nullable String key) {
        Mount layout = owner.mount();
        TabSet.Tab tab = key == null
                ? tabs.selected()
                : tabs.all().stream()
                        .filter(each -> each.place().key().equals(key))
                        .findFirst()
                        .orElse(null);
        if (tab != null && layout.page().isLive()) {
            Blockers blockers = RouterContext.of(layout).blockers();
            blockers.ask(blockers.concernsIn(tab), AppUrl.parse(pathAfter(tab, layout)), proceed -> {
                if (proceed) {
                    remove(tab);
                }
            });
        }
    }

    private void remove(TabSet.Tab tab) {
        Mount layout = owner.mount();
        boolean selected = tab == tabs.selected();
        Address next = Address.of(AppUrl.parse(pathAfter(tab, layout)));
        tabs.remove(tab);
        owner.changed();
        if (selected) {
            RouterContext.of(layout)
                    .navigate(layout, next, StoredOptions.REPLACE.ignoringBlockers(), NavigationTrigger.UI_NAVIGATE);
        }
    }

    /** Returns where the user is once a tab has gone: at the selected one, at the one used before it, or else at the layout's own path. */
    private String pathAfter(TabSet.Tab closing, Mount layout) {
        TabSet.Tab selected = tabs.selected();
        List<TabSet.Tab> others = tabs.others();
        if (closing != selected) {
            return layout.state().url().path();
        }
        return others.isEmpty()
                ? requireNonNull(layout.state().target().matched()).pathAt(layout.level())
                : others.get(others.size() - 1).place().path();
    }

    /** Takes back the stored tabs that are below this layout and that the user may open. No guard, loader or view of theirs runs yet. */
    void restore(List<StoredTabs.Entry> stored) {
        Mount layout = owner.mount();
        RouterContext router = RouterContext.of(layout);
        int position = 0;
        for (StoredTabs.Entry entry : stored.subList(0, Math.min(stored.size(), 4 * max))) {
            AppUrl url = entry.url();
            Target target = url.toString().length() > router.app().limits().maxUrlLength()
                    ? null
                    : router.targets().resolve(url.path(), true);
            TabSet.Place place = target == null ? null : TabSet.placeOf(target, layout);
            if (target != null && place != null && router.preloader().canAccess(url)) {
                TabSet.Tab tab = tabs.restore(position++, place, RouteState.of(url, target));
                tab.setLastTitle(tab.lastTitle().isEmpty() ? entry.title() : tab.lastTitle());
            }
        }
        owner.changed();
    }
}
