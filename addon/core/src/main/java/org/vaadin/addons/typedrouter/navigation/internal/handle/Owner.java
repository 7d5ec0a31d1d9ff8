package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.view.Dependencies;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;

/** A component that has handles: which view it belongs to, and its subscriptions, which rest while it is detached. */
public sealed class Owner implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    private static final int FRAMES = 24;

    private final Component component;
    private final List<Subscription<?>> subscriptions = new ArrayList<>(2);
    private final List<Blockers.Blocker> blockers = new ArrayList<>(0);

    /** The view that it was last found in, or that made it. */
    private @Nullable Mount home;

    private @Nullable Subscribers attachedTo;
    private LinkClicks.@Nullable Clickable link;

    /** A {@link Composite} builds its content when its element is first asked for, which must not be in its constructor. */
    private boolean unfinished;

    /**
     * One more than {@link RouterViews#generation()} was when the view was found, or 0 after a detach. While that number stays the same,
     * the view need not be looked up again.
     */
    private transient int foundAt;

    private boolean hasHandles;
    private boolean ignoresSearch;

    private Owner(Component component) {
        this.component = component;
    }

    public static Owner of(Component component) {
        Owner owner = ComponentUtil.getData(requireNonNull(component, "owner"), Owner.class);
        if (owner == null) {
            owner = new Owner(component);
            owner.start();
            ComponentUtil.setData(component, Owner.class, owner);
        }
        return owner;
    }

    /** Like {@link #of}, for a handle that reads or writes the URL, which needs the script to watch the history. */
    public static Owner ofHandle(Component component) {
        Owner owner = of(component);
        if (!owner.hasHandles) {
            owner.hasHandles = true;
            owner.changed();
        }
        return owner;
    }

    /** Returns the owner by which the same component belongs to the next router out. */
    Owner outer() {
        int depth = this instanceof Outer outer ? outer.depth + 1 : 1;
        String key = Outer.class.getName() + depth;
        if (ComponentUtil.getData(component, key) instanceof Owner known) {
            return known;
        }
        Owner made = new Outer(this, depth);
        made.hasHandles = true;
        made.start();
        ComponentUtil.setData(component, key, made);
        return made;
    }

    /** Returns the owner by which the same component belongs to the nearest router that has a destination, or else to the page's. */
    Owner nearestWith(Class<?> destination) {
        Environment router = mount().environment();
        return router.isNested() && !router.table().has(destination) ? outer().nearestWith(destination) : this;
    }

    /** Tells whether a component has blockers or tabs, without making it an owner. */
    static boolean isBlocking(Component component) {
        Owner owner = ComponentUtil.getData(component, Owner.class);
        return owner != null && owner.mayBlock();
    }

    boolean mayBlock() {
        return !blockers.isEmpty() || tabs() != null;
    }

    @Nullable
    TabSet tabs() {
        return hasHandles ? ComponentUtil.getData(component, TabSet.class) : null;
    }

    private void start() {
        unfinished = component instanceof Composite<?> && isBeingMade();
        if (!unfinished && component.isAttached()) {
            attach(component.getUI().orElseThrow());
        } else if (UI.getCurrent() != null) {
            home = RouterViews.woken(UI.getCurrent()).maker(component);
        }
        component.addAttachListener(new Presence<>());
        component.addDetachListener(new Presence<>());
    }

    private boolean isBeingMade() {
        return STACK.walk(frames -> frames.limit(FRAMES)
                .anyMatch(frame -> frame.getDeclaringClass().isInstance(component)
                        && (frame.getMethodName().equals("<init>")
                                || frame.getMethodName().equals("initContent"))));
    }

    /** A dialog is attached to the UI and not to its opener, so only the call stack can tell which of these views has opened it. */
    static Optional<Mount> onTheStack(List<Mount> showing) {
        return STACK.walk(frames -> frames.dropWhile(
                        frame -> frame.getDeclaringClass().getPackage() == Owner.class.getPackage())
                .limit(FRAMES)
                .flatMap(frame -> showing.stream().filter(mount -> mount.type() == frame.getDeclaringClass()))
                .findFirst());
    }

    private void attach(UI ui) {
        unfinished = false;
        // A view that is preserved through a reload comes from another UI with no detach event.
        detach();
        RouterViews.woken(ui);
        attachedTo = Subscribers.of(ui);
        subscriptions.forEach(Subscription::attached);
        attachedTo.update(this);
        if (link != null) {
            attachedTo.linkClicks().attached(link);
        }
    }

    private void detach() {
        foundAt = 0;
        if (attachedTo != null) {
            attachedTo.remove(this);
            if (link != null) {
                attachedTo.linkClicks().detached(link);
            }
            attachedTo = null;
        }
    }

    /** Makes the component a link that the script can follow. */
    public void setLink(LinkClicks.Clickable clickable) {
        if (attachedTo != null) {
            Optional.ofNullable(link).ifPresent(attachedTo.linkClicks()::detached);
            attachedTo.linkClicks().attached(clickable);
        }
        link = clickable;
    }

    /** Says whether its subscriptions give the same values whatever the search is, so that a search write can skip them. */
    public void setIgnoresSearch(boolean ignores) {
        ignoresSearch = ignores;
        changed();
    }

    public boolean ignoresSearch() {
        return ignoresSearch;
    }

    boolean followsSearch() {
        return hasHandles || !ignoresSearch;
    }

    boolean hasHandles() {
        return hasHandles;
    }

    public Component component() {
        return component;
    }

    List<Subscription<?>> subscriptions() {
        return List.copyOf(subscriptions);
    }

    List<Blockers.Blocker> blockers() {
        return blockers;
    }

    public Registration block(Blockers.Blocker blocker) {
        mount();
        blockers.add(blocker);
        return () -> blockers.remove(blocker);
    }

    /** Notices a detach that it has not heard of: if a listener throws, Flow reports that and skips the others. */
    boolean isStillShowing() {
        if (attachedTo != null
                && (!component.isAttached()
                        || (home != null && home.isRetired() && !find().page().isLive()))) {
            detach();
        }
        return attachedTo != null;
    }

    boolean isAttached() {
        return attachedTo != null;
    }

    /** Returns the view that it belongs to now, after checking that the thread has the UI's lock. */
    public Mount mount() {
        Mount mount = find();
        mount.environment().checkLock();
        return mount;
    }

    /** Like {@link #mount()}, but null for a component that is made with no UI. */
    @Nullable
    Mount mountIfAny() {
        return home == null && attachedTo == null && UI.getCurrent() == null ? null : mount();
    }

    /**
     * Returns where to note what this owner takes from a view's route. A nested router's own handle is outside that view, so what it follows
     * does not keep the view up to date.
     */
    Dependencies dependenciesIn(Mount mount) {
        return component instanceof RouterFrame ? new Dependencies() : mount.dependencies();
    }

    Mount find() {
        int adoptions = attachedTo == null ? -1 : attachedTo.views().generation();
        if (home != null && adoptions >= 0 && foundAt == adoptions + 1) {
            home = inCurrentUi(home);
            return home;
        }
        for (Component step = component;
                step != null;
                step = unfinished ? null : step.getParent().orElse(null)) {
            if (step instanceof RouterFrame frame) {
                return RouterViews.woken(frame).innermost();
            }
            Mount mount = Mount.of(step);
            if (mount != null) {
                home = inCurrentUi(mount);
                foundAt = adoptions + 1;
                return home;
            }
        }
        // A component outside the routes that outlives its opener is still showing, so it follows the page.
        if (attachedTo != null
                && (home == null || !home.page().isLive() || home.environment().isClosed())) {
            return attachedTo.views().innermost();
        }
        if (home == null) {
            UI ui = UI.getCurrent();
            if (ui == null) {
                throw new IllegalStateException(
                        "The handle of " + component.getClass().getName() + " has no UI. Use it"
                                + " while a request is handled, or inside ui.access(...).");
            }
            home = RouterViews.woken(ui).maker(component);
        }
        return home;
    }

    /** Flow tells a preserved view of the reloaded URL before it attaches that view to the new UI. */
    private static Mount inCurrentUi(Mount mount) {
        UI before = mount.environment().ui();
        UI now = before.isClosing() ? UI.getCurrent() : null;
        if (now == null || now == before || now.getSession() != before.getSession() || !mount.hasInstance()) {
            return mount;
        }
        for (Mount next : RouterViews.woken(now).mounts()) {
            if (!next.hasInstance() && next.type() == mount.type()) {
                next.bind(mount.instance());
                return next;
            }
        }
        return mount;
    }

    /** Calls the subscriber when what the selector picks has changed. */
    public <T extends @Nullable Object> Registration subscribe(
            SerializableFunction<Mount, T> selector, SerializableConsumer<? super T> subscriber) {
        return add(new Subscription<>(selector, requireNonNull(subscriber, "subscriber"), false));
    }

    /** Like {@link #subscribe}, and again on each attach: a binding's component may have changed while it rested. */
    public <T extends @Nullable Object> Registration follow(
            SerializableFunction<Mount, T> selector, SerializableConsumer<? super T> subscriber) {
        return add(new Subscription<>(selector, subscriber, true));
    }

    private Registration add(Subscription<?> subscription) {
        changed();
        subscriptions.add(subscription);
        return () -> {
            subscription.remove();
            subscriptions.remove(subscription);
        };
    }

    /** Has its subscriptions looked at before the response, with all that a search write concerns. */
    public void changed() {
        if (attachedTo != null) {
            attachedTo.checkLock();
            attachedTo.update(this);
        }
    }

    /** This is a class because a lambda would take six times the bytes in a stored session, for each link of a page. */
    private final class Presence<E extends ComponentEvent<Component>> implements ComponentEventListener<E> {

        private static final long serialVersionUID = 1L;

        @Override
        public void onComponentEvent(E event) {
            if (event instanceof AttachEvent attached) {
                attach(attached.getUI());
            } else {
                detach();
            }
        }
    }

    private static final class Outer extends Owner {

        private static final long serialVersionUID = 1L;

        private final Owner inner;
        private final int depth;

        Outer(Owner inner, int depth) {
            super(inner.component);
            this.inner = inner;
            this.depth = depth;
        }

        /** A view that has been left can still read, but changes nothing further out either. */
        @Override
        Mount find() {
            Mount own = inner.find();
            Environment router = own.environment();
            Mount outer = Routers.outer(router);
            if (outer == null
                    || own.page().isLive()
                    || own.page().wasLeftIn(router.roundTrip().number())) {
                return outer == null ? own : outer;
            }
            return outer.frozen();
        }
    }
}
