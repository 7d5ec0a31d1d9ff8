package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers.Concern;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers.Placed;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Works out which blockers a navigation concerns, and whether each one's view would be left. */
record BlockerScope(ViewTree views, ModalBackgrounds backgrounds) {

    List<Concern> concerns(List<Placed> blockers, NavigationRequest request, RouteState next) {
        List<Concern> concerns = new ArrayList<>(0);
        for (Placed placed : blockers) {
            Mount mount = placed.mount();
            boolean inModal = mount.state().isModal();
            // ignoreBlockers() skips only the selected tab's blockers, since the caller cannot know what is unsaved in
            // the others.
            boolean showing = mount.page().isLive();
            if (mount.isRetired()
                    || (showing && request.options().ignoreBlockers())
                    || (!inModal && backgrounds.sparesPage(request, next))) {
                continue;
            }
            Target target = inModal ? next.target() : backgrounds.pageOf(request, next);
            Mount workspace = views.page().workspace();
            TabSet.Tab tab =
                    workspace == null ? null : requireNonNull(workspace.tabs()).holding(mount);
            boolean tabGoes = workspace != null
                    && tab != null
                    && (request.rebuild() == Rebuild.ALL || leavesWorkspace(workspace, target, next));
            boolean replacesTab = workspace != null && tab != null && tab == request.tabToReplace(workspace, target);
            boolean switches = !replacesTab
                    && workspace != null
                    && tab != null
                    && !tabGoes
                    && tab != requireNonNull(workspace.tabs()).find(TabSet.placeOf(target, workspace));
            // Another site's page stays whatever its query and its hash become.
            boolean leavesView = tabGoes
                    || (!mount.page().environment().isHostPage()
                            && (leavesView(mount, target, inModal && !next.isModal())
                                    || isReplacedInPlace(mount, request, next)));
            if (!switches && (leavesView || (showing && !placed.nested()))) {
                concerns.add(new Concern(placed.blocker(), mount, leavesView));
            }
        }
        return concerns;
    }

    /** Tells whether an error view or a new instance takes the view's place, which can happen though the path stays. */
    private static boolean isReplacedInPlace(Mount mount, NavigationRequest request, RouteState next) {
        if (mount.state().isModal() != next.isModal()) {
            return false;
        }
        return request.rebuild() == Rebuild.ALL
                || (request.rebuild() == Rebuild.VIEW
                        && mount.level() == next.target().levels() - 1)
                || isReplacedByError(mount, next);
    }

    private static boolean isReplacedByError(Mount mount, RouteState next) {
        return next.error() != null
                && (next.target().isStock()
                        ? !next.target().classes().contains(mount.type())
                        : next.shownLevels() <= mount.level());
    }

    private static boolean leavesWorkspace(Mount layout, Target target, RouteState next) {
        return (!next.isModal() && isReplacedByError(layout, next)) || leavesView(layout, target, false);
    }

    private static boolean leavesView(Mount mount, Target next, boolean closesModal) {
        if (!closesModal && mount.continuesIn(next)) {
            return false;
        }
        Target now = mount.state().target();
        Matched from = now.matched();
        Matched to = next.matched();
        int level = mount.level();
        if (closesModal || !(next.classes().contains(mount.type()) || staysInOutlet(mount, next))) {
            boolean notFound = next.levels() == 0 || (to != null && to.failure() != null);
            return notFound || !now.path().equals(next.path());
        }
        if (from != null
                && to != null
                && level < from.chain().size()
                && level < to.chain().size()) {
            boolean mayBeRebuilt = from.chain().get(level) != to.chain().get(level)
                    && !mount.dependencies().isEmpty();
            return mayBeRebuilt || !from.pathAt(level).equals(to.pathAt(level));
        }
        return level == now.levels() - 1 && !now.path().equals(next.path());
    }

    /** Tells whether the view fills a named outlet for a route that the next page has too, and no route further in fills that one. */
    private static boolean staysInOutlet(Mount mount, Target next) {
        Map<String, Node> filledBy = new HashMap<>();
        next.routes().forEach(route -> route.outlets().forEach(outlet -> filledBy.put(outlet.getKey(), route)));
        List<Node> routes = mount.state().target().routes();
        Node own = mount.level() >= 0 && mount.level() < routes.size() ? routes.get(mount.level()) : null;
        return own != null
                && own.outlets().stream()
                        .anyMatch(outlet -> outlet.getValue() == mount.type() && filledBy.get(outlet.getKey()) == own);
    }
}
