package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What a UI shows: the page, a modal over it, and the screen being built. It makes the changes to the component tree. */
public final class Stage implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * What showing a screen changed.
     *
     * @param content the outermost view that is new, or else the innermost
     * @param animated whether the outlet that changed asks for transitions
     * @param restored the kept views that have returned
     */
    record Change(@Nullable Component content, boolean animated, List<Mount> restored) {}

    private final UiRouter router;
    Screen page;

    @Nullable
    Screen modal;

    @Nullable
    Screen incoming;

    /** The view whose constructor, observer or subscriber is running. */
    @Nullable
    Mount acting;

    /** Whether nothing has been shown yet. */
    boolean blank = true;

    private final ModalFrame frame;
    private boolean updatingViews;

    Stage(UiRouter router) {
        this.router = router;
        page = new Screen(router, AppUrl.parse("/"), Target.nowhere("/"));
        frame = new ModalFrame(router);
    }

    /** Returns the screen that the address bar is about. */
    public Screen top() {
        return modal == null ? page : modal;
    }

    List<Screen> showing() {
        return modal == null ? List.of(page) : List.of(page, modal);
    }

    /** Returns the outermost view of the modal, or none. */
    List<Component> modalRoot() {
        return modal == null || modal.mounts.isEmpty()
                ? List.of()
                : List.of(modal.mounts.get(0).instance());
    }

    boolean holds(Screen screen) {
        return screen == page || screen == modal || screen == incoming;
    }

    /** Returns the mounts that are being built or else showing. */
    List<Mount> mounts() {
        return incoming != null
                ? incoming.allMounts()
                : showing().stream()
                        .flatMap(screen -> screen.allMounts().stream())
                        .toList();
    }

    Mount innermost() {
        Screen screen = incoming == null ? top() : incoming;
        return screen.mounts.isEmpty()
                ? new Mount(Target.NoView.class, screen, -1)
                : screen.mounts.get(screen.mounts.size() - 1);
    }

    void act(Mount mount, Runnable code) {
        Mount outer = acting;
        acting = mount;
        try {
            code.run();
        } finally {
            acting = outer;
        }
    }

    /** Runs code in which views learn of the URL: enter and after-navigation observers, or subscribers. */
    void updateViews(Runnable code) {
        boolean outer = updatingViews;
        updatingViews = true;
        try {
            code.run();
        } finally {
            updatingViews = outer;
        }
    }

    boolean isUpdatingViews() {
        return updatingViews;
    }

    /** Returns the screen whose views the next one can take over. */
    @Nullable
    Screen predecessor(Screen next) {
        return next.isModal() ? modal : page;
    }

    /** Puts a built screen in the place of what shows. */
    Change show(Screen next, boolean back) {
        Screen old = predecessor(next);
        Screen closed = next.isModal() ? null : modal;
        List<Mount> before = old == null ? List.of() : old.allMounts();
        List<Mount> leaving = new ArrayList<>();
        freeze(old, next, leaving);
        freeze(closed, next, leaving);
        List<Mount> restored = router.kept.take(next.mounts);
        next.allMounts().forEach(mount -> mount.settleOn(next));
        incoming = null;
        blank = false;
        modal = next.isModal() ? next : null;
        page = next.isModal() ? page : next;

        if (closed != null) {
            remove(frame::close, leaving);
            disconnect(closed, next, leaving);
        }
        if (old != null) {
            disconnect(old, next, leaving);
        }
        leaving.forEach(mount -> router.kept.keepOrDiscard(mount, next, back));
        publish();
        List<Mount> arriving = next.allMounts().stream()
                .filter(mount -> !mount.instance().isAttached())
                .toList();
        try {
            connect(next);
        } catch (Throwable fromListener) {
            arriving.forEach(mount -> mount.spoiled = true);
            remove(frame::close, arriving);
            throw fromListener;
        }
        return changeFrom(before, next, restored);
    }

    /** Reports what a detach listener throws past Flow, which catches only unchecked exceptions. The next page shows anyway. */
    private void remove(Runnable removal, List<Mount> leaving) {
        try {
            removal.run();
        } catch (Throwable fromListener) {
            leaving.forEach(mount -> mount.spoiled = true);
            router.notifier.removeAllIn(leaving);
            router.report(fromListener);
        }
    }

    /** Takes over a screen whose views Flow has put in place. */
    void adopt(Screen next) {
        List<Mount> leaving = new ArrayList<>();
        freeze(page, next, leaving);
        page.panels.values().forEach(Stage::removePanel);
        leaving.forEach(Mount::discard);
        next.mounts.forEach(mount -> mount.settleOn(next));
        page = next;
        incoming = null;
        blank = false;
        for (int i = 0; i < next.mounts.size() - 1; i++) {
            next.mounts.get(i).adoptChild(next.mounts.get(i + 1).instance());
        }
    }

    /** Takes the modal away and leaves the page as it is. */
    void dropModal() {
        Screen closed = modal;
        if (closed != null) {
            List<Mount> leaving = new ArrayList<>();
            freeze(closed, page, leaving);
            modal = null;
            remove(frame::close, leaving);
            leaving.forEach(Mount::discard);
            publish();
        }
    }

    /** Tells Flow what shows. */
    void publish() {
        Screen top = top();
        router.flow.publish(top.target.path(), top.url().search(), top.flowParameters(), top.instances());
    }

    private static void freeze(@Nullable Screen old, Screen next, List<Mount> leaving) {
        if (old != null) {
            Screen last = old.copy();
            List<Mount> staying = next.allMounts();
            for (Mount mount : old.allMounts()) {
                if (!staying.contains(mount)) {
                    mount.freeze(last);
                    leaving.add(mount);
                }
            }
        }
    }

    /** Outermost first, so that a view is detached once, with all that is inside it. */
    private void disconnect(Screen old, Screen next, List<Mount> leaving) {
        if (!old.mounts.isEmpty() && (next.mounts.isEmpty() || next.mounts.get(0) != old.mounts.get(0))) {
            remove(old.mounts.get(0).instance().getElement()::removeFromParent, leaving);
        }
        for (Mount mount : old.mounts) {
            int at = next.mounts.indexOf(mount);
            if (at < 0
                    || at + 1 == next.mounts.size()
                    || next.mounts.get(at + 1).instance() != mount.child()) {
                remove(mount::removeChild, leaving);
            }
        }
        old.panels.forEach((name, panel) -> {
            if (next.panels.get(name) != panel || panel.panelSlot != slotOn(next, name)) {
                remove(() -> removePanel(panel), leaving);
            }
        });
    }

    private static void removePanel(Mount panel) {
        OutletSlot slot = panel.panelSlot;
        panel.panelSlot = null;
        if (slot != null) {
            slot.show(null);
        }
    }

    /** Innermost first, so that a view is attached once, with all that is inside it. */
    private void connect(Screen next) {
        next.panels.forEach((name, panel) -> {
            if (panel.panelSlot == null) {
                panel.panelSlot = requireNonNull(slotOn(next, name));
                panel.panelSlot.show(panel.instance());
            }
        });
        for (int i = next.mounts.size() - 2; i >= 0; i--) {
            Component inner = next.mounts.get(i + 1).instance();
            if (next.mounts.get(i).child() != inner) {
                next.mounts.get(i).showChild(inner);
            }
        }
        Component root = next.mounts.isEmpty() ? null : next.mounts.get(0).instance();
        if (next.isModal()) {
            frame.show(root, next.nodes().get(next.modalLevel).modalContainer());
        } else if (root != null) {
            router.flow.placeRoot(root);
        }
    }

    /** Returns the innermost outlet of a name. */
    static @Nullable OutletSlot slotOn(Screen screen, String name) {
        for (int i = screen.mounts.size() - 1; i >= 0; i--) {
            OutletSlot slot = screen.mounts.get(i).slot(name);
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }

    private static Change changeFrom(List<Mount> before, Screen next, List<Mount> restored) {
        if (next.mounts.isEmpty()) {
            return new Change(null, false, restored);
        }
        int first = 0;
        while (first < next.mounts.size() - 1 && before.contains(next.mounts.get(first))) {
            first++;
        }
        return new Change(
                next.mounts.get(first).instance(),
                first > 0 && next.mounts.get(first - 1).animatesChild(),
                restored);
    }
}
