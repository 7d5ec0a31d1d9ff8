package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** Makes the views of a screen, outermost first, or takes them over from what shows or is kept. */
final class Builder {

    private final UiRouter router;
    private final Screen screen;
    private final Lifecycle lifecycle;
    private final Request request;

    /** What shows, and what an earlier attempt of the same navigation has made. */
    private final List<Mount> reusable;

    private final List<Component> showing;

    Builder(Screen screen, Lifecycle lifecycle, Request request, List<Mount> madeBefore) {
        this.router = screen.router;
        this.screen = screen;
        this.lifecycle = lifecycle;
        this.request = request;
        Screen old = router.stage.predecessor(screen);
        reusable = new ArrayList<>(madeBefore);
        if (old != null && request.rebuild() != Request.Rebuild.ALL) {
            reusable.addAll(old.mounts);
        }
        showing = old == null ? List.of() : old.instances();
    }

    /**
     * @param quiet whether the page is only being uncovered, so that its observers must hear nothing
     * @param panels for each named outlet, the level that fills it and with what
     */
    void build(boolean quiet, Map<String, Gatekeeper.Panel> panels) {
        router.stage.incoming = screen;
        int last = screen.levels() - 1;
        for (int level = Math.max(0, screen.modalLevel); level < screen.limit; level++) {
            Class<? extends Component> type = screen.viewAt(level);
            if (type != null) {
                Mount mount = mount(type, level, level == last);
                screen.mounts.add(mount);
                enter(mount, quiet, level == last);
            }
        }
        if (screen.standIn != null) {
            Mount mount = new Mount(screen.standIn, screen, screen.limit);
            mount.standIn = true;
            screen.mounts.add(mount);
            enter(mount, false, false);
        }
        panels.forEach((name, panel) -> fill(name, panel, quiet));
    }

    private Mount mount(Class<? extends Component> type, int level, boolean isView) {
        KeptStore.Identity identity = KeptStore.identity(screen, level);
        boolean anew =
                request.rebuild() == Request.Rebuild.ALL || (isView && request.rebuild() == Request.Rebuild.VIEW);
        Mount mount = null;
        for (Mount candidate : reusable) {
            if (candidate.type == type
                    && !candidate.standIn
                    && !candidate.spoiled
                    && Objects.equals(candidate.keptAs, identity)
                    && !(anew && showing.contains(candidate.instance()))) {
                mount = candidate;
                break;
            }
        }
        if (mount == null && identity != null && !anew) {
            mount = router.kept.peek(identity);
        }
        if (mount == null || !mount.reserveUnlessStale(screen, level)) {
            mount = new Mount(type, screen, level);
            mount.keptAs = identity;
            mount.reserve(screen, level);
        }
        return mount;
    }

    private void fill(String name, Gatekeeper.Panel panel, boolean quiet) {
        if (panel.level() >= screen.limit || panel.level() < screen.modalLevel || slotOf(name, panel) == null) {
            return;
        }
        Screen old = router.stage.predecessor(screen);
        Mount mount = old == null || request.rebuild() == Request.Rebuild.ALL ? null : old.panels.get(name);
        if (mount != null) {
            // Its context depends on the outlet that it would be in.
            screen.panels.put(name, mount);
        }
        if (mount == null
                || mount.type != panel.type()
                || mount.spoiled
                || !mount.reserveUnlessStale(screen, panel.level())) {
            mount = new Mount(panel.type(), screen, panel.level());
            mount.reserve(screen, panel.level());
            screen.panels.put(name, mount);
        }
        // One that stays is inside a layout, and has had the event with it.
        enter(mount, quiet || mount.hasInstance(), false);
    }

    private @Nullable OutletSlot slotOf(String name, Gatekeeper.Panel panel) {
        try {
            return Stage.slotOn(screen, name);
        } catch (DeclarationException e) {
            throw Detour.of(panel.level(), e);
        }
    }

    private void enter(Mount mount, boolean quiet, boolean isView) {
        boolean isNew = !mount.hasInstance();
        try {
            router.stage.act(mount, () -> {
                if (isNew) {
                    mount.dependencies.construct(() -> mount.bind(lifecycle.instantiate(mount.type)));
                }
                if (isNew || !quiet) {
                    router.stage.updateViews(() -> lifecycle.beforeEnter(mount.instance(), showing, isView));
                }
            });
        } catch (Throwable thrown) {
            if (isNew) {
                screen.mounts.remove(mount);
                mount.discard();
            }
            throw Detour.of(mount.level(), thrown);
        }
        router.trips.throwIfOvertaken();
    }
}
