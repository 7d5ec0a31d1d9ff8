package org.vaadin.addons.typedrouter.navigation.internal.view;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What a router shows: the page, a modal over it, and the page being built. It makes the changes to the component tree. */
public final class ViewTree implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * What showing a page changed.
     *
     * @param content the outermost view that is new, or else the innermost
     * @param animated whether the outlet that changed asks for transitions
     * @param restored the kept views that have returned
     */
    public record Change(@Nullable Component content, boolean animated, List<Mount> restored) {}

    private final Environment environment;

    private final ViewHost host;
    private final KeptViewStore kept;
    private final ModalFrame frame;
    private Page page;
    private @Nullable Page modal;
    private @Nullable Page incoming;
    private boolean blank = true;
    private int adoptions;

    /**
     * Makes a tree that shows nothing.
     *
     * @param closeModal what the modal's container calls when the user closes it
     */
    public ViewTree(
            Environment environment,
            ViewHost host,
            KeptViewStore kept,
            Titles titles,
            SerializableRunnable closeModal) {
        this.environment = environment;

        this.host = host;
        this.kept = kept;
        frame = new ModalFrame(environment, titles, closeModal);
        page = new Page(environment, nothing());
        page.markShowing();
    }

    private static RouteState nothing() {
        return RouteState.of(AppUrl.parse("/"), Target.nowhere("/"));
    }

    /** Tells whether nothing has been shown yet. */
    public boolean isBlank() {
        return blank;
    }

    /** Counts the pages that Flow has built and this tree has adopted, by giving mounts to views that were attached already. */
    public int adoptions() {
        return adoptions;
    }

    public Page page() {
        return page;
    }

    public @Nullable Page modal() {
        return modal;
    }

    /** Returns the page that the address bar is about. */
    public Page top() {
        return modal == null ? page : modal;
    }

    public List<Page> showing() {
        return modal == null ? List.of(page) : List.of(page, modal);
    }

    public @Nullable Page incoming() {
        return incoming;
    }

    /** Returns the URL of the page under the modal, or null if none is open. */
    public @Nullable AppUrl background() {
        return modal == null ? null : page.state().url();
    }

    /** Returns what the history entry of a page that shows is to hold. */
    public HistoryEntry entryOf(Page shown) {
        return shown.state()
                .location()
                .toEntry(shown.state().isModal() ? page.state().url() : null);
    }

    /** Returns the outermost view of the modal, or none. */
    public List<Component> modalRoot() {
        return modal == null || modal.chain().isEmpty()
                ? List.of()
                : List.of(modal.chain().get(0).instance());
    }

    /** Returns the mounts that are being built or else showing. */
    public List<Mount> mounts() {
        return incoming != null
                ? incoming.mounts()
                : showing().stream().flatMap(shown -> shown.mounts().stream()).toList();
    }

    public boolean showsKeptView() {
        for (Mount mount : page.chain()) {
            if (mount.keptAs() != null) {
                return true;
            }
        }
        return false;
    }

    public Mount innermost() {
        Page in = incoming == null ? top() : incoming;
        return in.chain().isEmpty()
                ? new Mount(Target.NoView.class, in, -1, false)
                : in.chain().get(in.chain().size() - 1);
    }

    /** Returns the page whose views the next one can take over. */
    @Nullable
    Page predecessor(RouteState next) {
        return next.isModal() ? modal : page;
    }

    /** Starts a page, which the handles of the views that are built from now on belong to. */
    Page begin(RouteState state) {
        abandonIncoming();
        incoming = new Page(environment, state);
        return incoming;
    }

    /** Gives up the page that is being built, if any. */
    public void abandonIncoming() {
        if (incoming != null) {
            incoming.markLeft(-1);
            incoming = null;
        }
    }

    /** Puts a built page in the place of what shows. */
    public Change show(Page next, boolean back) {
        boolean isModal = next.state().isModal();
        Page old = predecessor(next.state());
        Page closed = isModal ? null : modal;
        List<Mount> before = old == null ? List.of() : old.mounts();
        List<Mount> leaving = new ArrayList<>();
        leave(old, next, leaving);
        leave(closed, next, leaving);
        List<Mount> restored = kept.take(next.chain());
        settle(next);
        List<Mount> inOtherTab = isModal ? List.of() : changeTab(old, next, restored);
        if (closed != null) {
            remove(frame::close, leaving);
            disconnect(closed, next, leaving);
        }
        if (old != null) {
            disconnect(old, next, leaving);
        }
        for (Mount mount : leaving) {
            if (!inOtherTab.contains(mount) || mount.isRetired()) {
                kept.keepOrDiscard(mount, next, back);
            } else if (mount.instance() instanceof KeepAliveObserver observer) {
                environment.runReporting(observer::onKept);
            }
        }
        publish();
        List<Mount> arriving = next.mounts().stream()
                .filter(mount -> !mount.instance().isAttached())
                .toList();
        try {
            connect(next);
        } catch (Throwable fromListener) {
            arriving.forEach(Mount::retire);
            remove(frame::close, arriving);
            throw fromListener;
        }
        return changeFrom(before, next, restored);
    }

    /** Selects the next page's tab, if it has one, and returns the views of the tab that is left. */
    private static List<Mount> changeTab(@Nullable Page old, Page next, List<Mount> restored) {
        TabSet before = old == null ? null : old.tabs();
        Mount layout = next.workspace();
        TabSet.Place place = layout == null ? null : TabSet.placeOf(next.state().target(), layout);
        boolean shows = place != null && place.level() < next.state().shownLevels();
        boolean stays = shows && before != null && before == next.tabs() && before.find(place) == before.selected();
        List<Mount> left = old == null || before == null || stays ? List.of() : before.leave(old.state());
        if (layout != null && place != null && shows) {
            restored.addAll(requireNonNull(layout.tabs()).enter(next, layout, place));
        }
        // A workspace that goes for good takes its tabs along.
        return before == next.tabs()
                        || (old != null
                                && old.workspace() != null
                                && requireNonNull(old.workspace()).keptAs() != null)
                ? left
                : List.of();
    }

    /** Starts a page whose views Flow is about to build. It keeps those that it has of the same classes, unless it refreshes. */
    public Page expectFromFlow(RouteState state, List<HasElement> active, boolean refresh) {
        Page next = begin(state);
        for (Class<? extends Component> type : state.target().classes()) {
            boolean anew = refresh && next.chain().size() == state.target().levels() - 1;
            Component instance = anew ? null : showingOfClass(active, type);
            Mount mount = instance == null ? null : Mount.of(instance);
            if (mount == null || !mount.hasInstance()) {
                mount = new Mount(type, next, next.chain().size(), false);
                Optional.ofNullable(instance).ifPresent(mount::bind);
            }
            mount.reserve(next, next.chain().size());
            next.chain().add(mount);
        }
        return next;
    }

    /**
     * Takes over a page whose views Flow has put in place. Returns null if Flow shows something else.
     *
     * @param active Flow's chain, innermost first
     */
    public @Nullable Change adopt(Page next, List<HasElement> active, boolean back) {
        List<Component> views = active.stream()
                .filter(Component.class::isInstance)
                .map(Component.class::cast)
                .toList();
        List<Mount> chain = next.chain();
        if (views.size() != chain.size()) {
            abandonIncoming();
            return null;
        }
        for (int level = 0; level < chain.size(); level++) {
            Component view = views.get(views.size() - 1 - level);
            Mount mount = chain.get(level);
            if (mount.hasInstance() && mount.instance() != view) {
                mount = new Mount(mount.type(), next, level, false);
                chain.set(level, mount);
            }
            mount.bind(view);
        }
        adoptions++;
        next.setFlowChain(active);
        Page old = page;
        List<Mount> before = old.mounts();
        List<Mount> leaving = new ArrayList<>();
        leave(old, next, leaving);
        leaving.removeAll(changeTab(old, next, new ArrayList<>()));
        settle(next);
        old.panels().values().forEach(panel -> panel.showIn(null));
        old.clear();
        for (Mount mount : leaving) {
            mount.adoptChild(null);
            kept.keepOrDiscard(mount, next, back);
        }
        for (int level = 0; level < chain.size(); level++) {
            chain.get(level)
                    .adoptChild(level + 1 < chain.size() ? chain.get(level + 1).instance() : null);
        }
        return changeFrom(before, next, List.of());
    }

    /** Tells whether a layout or view has an outlet, or shows and holds what only a typed route has. */
    public boolean needsRouterFor(Class<? extends Component> type) {
        Mount mount = showing(type);
        return mount == null
                ? environment.app().hasOutlet(type)
                : (mount.keptAs() != null
                        || mount.isRetired()
                        || mount.outlet("") != null
                        || (!page.state().target().isStock()
                                && mount.dependencies().includeOwnValues(mount)));
    }

    private static @Nullable Component showingOfClass(List<HasElement> active, Class<? extends Component> type) {
        return active.stream()
                .filter(view -> view.getClass() == type)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Mount showing(Class<? extends Component> type) {
        for (Mount mount : page.chain()) {
            if (mount.type() == type) {
                return mount;
            }
        }
        return null;
    }

    /** Closes the modal's container and keeps its views, which show again with the next page that has them. */
    public void hideModal() {
        remove(frame::close, List.of());
    }

    /** Takes the modal away and leaves the page as it is. */
    public void dropModal() {
        Page closed = modal;
        if (closed != null) {
            List<Mount> leaving = new ArrayList<>();
            leave(closed, page, leaving);
            modal = null;
            remove(frame::close, leaving);
            leaving.forEach(Mount::discard);
            closed.clear();
            publish();
        }
    }

    /** Takes the pending view away, if there is one, and leaves its place empty. */
    public void dropPendingView() {
        List<Mount> chain = top().chain();
        if (top().state().isPending() && top().state().fallback() != null) {
            Mount pending = chain.remove(chain.size() - 1);
            remove(
                    chain.isEmpty() ? pending.instance()::removeFromParent : chain.get(chain.size() - 1)::removeChild,
                    List.of());
            pending.discard();
            publish();
        }
    }

    /** Shows a page that has no views. */
    public void showNothing(RouteState state) {
        show(begin(state), false);
    }

    /** Takes all views away, as if the document had been loaded anew. */
    public void reset() {
        showNothing(nothing());
        blank = true;
        kept.clear();
    }

    /** Takes over the page of the router that this window had before a reload. */
    public void takePageFrom(ViewTree previous) {
        previous.dropModal();
        Page old = previous.page;
        if (!environment.isNested()) {
            old.chain().get(0).instance().getElement().removeFromTree(false);
        }
        // The views are preserved, but a reload is a wish for fresh data.
        page = new Page(environment, old.state().withData(old.state().data().withoutLoads()));
        page.markShowing();
        page.chain().addAll(old.chain());
        page.panels().putAll(old.panels());
        page.mounts().forEach(mount -> mount.settleOn(page));
        old.clear();
    }

    /** Keeps no view for the next user. Of those that show, the next navigation takes over only the ones that are harmless. */
    public void forgetUser(boolean wasLoggedIn) {
        showing().forEach(shown -> shown.retireViewsOfEarlierUser(wasLoggedIn));
        kept.clear();
        mounts().forEach(mount -> mount.keepAs(null));
        Optional.ofNullable(page.tabs()).ifPresent(TabSet::clear);
    }

    /** Tells Flow what shows. */
    public void publish() {
        host.publish(top().state(), top().flowChain());
    }

    private void settle(Page next) {
        next.mounts().forEach(mount -> mount.settleOn(next));
        next.markShowing();
        incoming = null;
        blank = false;
        modal = next.state().isModal() ? next : null;
        page = next.state().isModal() ? page : next;
        environment.roundTrip().routeChanged();
    }

    /** Ends a page, and lists those of its views that the next one does not take over. */
    private void leave(@Nullable Page old, Page next, List<Mount> leaving) {
        if (old != null) {
            old.markLeft(environment.roundTrip().number());
            List<Mount> staying = next.mounts();
            old.mounts().stream().filter(mount -> !staying.contains(mount)).forEach(leaving::add);
        }
    }

    /** Reports what a detach listener throws past Flow, which catches only unchecked exceptions. The next page shows anyway. */
    private void remove(Runnable removal, List<Mount> leaving) {
        try {
            removal.run();
        } catch (Throwable fromListener) {
            leaving.forEach(Mount::retire);
            environment.report(fromListener);
        }
    }

    /** Outermost first, so that a view is detached once, with all that is inside it. */
    private void disconnect(Page old, Page next, List<Mount> leaving) {
        List<Mount> chain = next.chain();
        List<? extends HasElement> before = old.flowChain();
        HasElement root = before.isEmpty() ? null : before.get(before.size() - 1);
        if (root != null && (chain.isEmpty() || chain.get(0).instance() != root)) {
            remove(root.getElement()::removeFromParent, leaving);
        }
        for (Mount mount : old.chain()) {
            int at = chain.indexOf(mount);
            boolean becomesView = at >= 0 && at + 1 == chain.size() && mount.child() != null;
            if (at < 0 || at + 1 == chain.size() || chain.get(at + 1).instance() != mount.child()) {
                remove(mount::removeChild, leaving);
            }
            if (becomesView && next.state().target().isStock()) {
                remove(() -> mount.showChild(null), leaving);
            }
        }
        old.panels().forEach((name, panel) -> {
            if (next.panels().get(name) != panel || panel.parentOutlet() != next.outlet(name)) {
                remove(() -> panel.showIn(null), leaving);
            }
        });
        old.clear();
    }

    /** Innermost first, so that a view is attached once, with all that is inside it. */
    private void connect(Page next) {
        next.panels().forEach((name, panel) -> {
            if (panel.parentOutlet() == null) {
                panel.showIn(requireNonNull(next.outlet(name)));
            }
        });
        List<Mount> chain = next.chain();
        for (int i = chain.size() - 2; i >= 0; i--) {
            Component inner = chain.get(i + 1).instance();
            if (chain.get(i).child() != inner) {
                chain.get(i).showChild(inner);
            }
        }
        RouteState state = next.state();
        Component root = chain.isEmpty() ? null : chain.get(0).instance();
        if (state.isModal()) {
            frame.show(root, state.target().routes().get(state.modalLevel()).modalContainer());
        } else if (root != null) {
            host.placeRoot(root);
        }
    }

    private static Change changeFrom(List<Mount> before, Page next, List<Mount> restored) {
        List<Mount> chain = next.chain();
        if (chain.isEmpty()) {
            return new Change(null, false, restored);
        }
        int first = 0;
        while (first < chain.size() - 1 && before.contains(chain.get(first))) {
            first++;
        }
        return new Change(
                chain.get(first).instance(), first > 0 && chain.get(first - 1).animatesChild(), restored);
    }
}
