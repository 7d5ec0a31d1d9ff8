package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;

/** The attached owners of a UI, whose subscribers it serves. */
public final class Subscribers implements Blockers.Source {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final LinkClicks linkClicks;
    private final ViewCalls calls;
    private final Set<Owner> owners = new LinkedHashSet<>();

    /** The owners that a search write can affect. A page can have hundreds of links that are not among them. */
    private final Set<Owner> followingSearch = new LinkedHashSet<>();

    /**
     * The owners in a nested router that do not follow the search. A search write still affects them, because their links contain the
     * page's address.
     */
    private final Set<Owner> inNestedRouters = new LinkedHashSet<>(0);

    /** Those that are new, or have changed what they select. */
    private final Set<Owner> changed = new LinkedHashSet<>(0);

    public Subscribers(Environment environment, ViewCalls calls, LinkClicks linkClicks) {
        this.environment = environment;
        this.linkClicks = linkClicks;
        this.calls = calls;
    }

    public static Subscribers of(UI ui) {
        return Routers.find(ui, Subscribers.class);
    }

    /** Returns those of the page's router. */
    RouterViews views() {
        return RouterViews.in(environment.ui());
    }

    LinkClicks linkClicks() {
        return linkClicks;
    }

    void checkLock() {
        environment.checkLock();
    }

    /** Takes note of an owner that has been attached or has changed. */
    void update(Owner owner) {
        owners.add(owner);
        if (owner.followsSearch()) {
            followingSearch.add(owner);
        } else {
            followingSearch.remove(owner);
            changed.add(owner);
        }
        environment.roundTrip().changed();
    }

    void remove(Owner owner) {
        owners.remove(owner);
        followingSearch.remove(owner);
        changed.remove(owner);
        inNestedRouters.remove(owner);
    }

    /** Tells whether anything that shows reads or writes the URL, other than as a link does. */
    public boolean anyHandles() {
        for (Owner owner : followingSearch) {
            if (owner.hasHandles() && owner.component().isAttached()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Blockers.Placed> blockers(Environment router) {
        List<Blockers.Placed> blockers = new ArrayList<>(0);
        for (Owner owner : any() ? List.copyOf(followingSearch) : List.<Owner>of()) {
            if (owner.mayBlock() && owner.isStillShowing()) {
                collect(owner, router, blockers);
            }
        }
        return blockers;
    }

    @Override
    public boolean any() {
        for (Owner owner : followingSearch) {
            if (owner.mayBlock()) {
                return true;
            }
        }
        return false;
    }

    List<Blockers.Concern> blockersInside(Component root) {
        return followingSearch.stream()
                .filter(owner -> !owner.blockers().isEmpty()
                        && Stream.iterate(
                                        owner.component(),
                                        Objects::nonNull,
                                        each -> each.getParent().orElse(null))
                                .anyMatch(root::equals))
                .flatMap(owner ->
                        owner.blockers().stream().map(blocker -> new Blockers.Concern(blocker, owner.mount(), true)))
                .toList();
    }

    private static void collect(Owner owner, Environment router, List<Blockers.Placed> blockers) {
        Mount own = owner.mount();
        Mount mount = Routers.outward(own, each -> each == router);
        if (mount.environment() == router) {
            owner.blockers().forEach(blocker -> blockers.add(new Blockers.Placed(blocker, mount, mount != own)));
        }
        TabSet tabs = owner.tabs();
        for (TabSet.Tab tab : tabs == null ? List.<TabSet.Tab>of() : tabs.others()) {
            tab.componentsWith(Owner::isBlocking).forEach(component -> collect(Owner.of(component), router, blockers));
        }
    }

    /** Tells each subscriber whose value has changed. One that throws does not keep the others from hearing. */
    public void deliver() {
        calls.update(this::deliverAll);
    }

    private void deliverAll() {
        boolean nests =
                environment.isHostPage() || !NestedRouters.of(environment.ui()).isEmpty();
        boolean all = environment.roundTrip().takeRouteChange();
        List<Owner> due = new ArrayList<>(all ? owners : changed);
        if (!all) {
            due.addAll(inNestedRouters);
            due.addAll(followingSearch);
        }
        changed.clear();
        for (Owner owner : due) {
            if (owner.isStillShowing() && (!nests || isReady(owner))) {
                deliver(owner);
            }
        }
    }

    /** Tells whether its router shows a page, and notes if that is a nested one. */
    private boolean isReady(Owner owner) {
        Mount mount = owner.mount();
        if (mount.environment().isNested() && !owner.followsSearch()) {
            inNestedRouters.add(owner);
        }
        return !RouterViews.of(mount).isBlank();
    }

    private void deliver(Owner owner) {

        for (Subscription<?> subscription : owner.subscriptions()) {
            if (owner.isAttached() && !subscription.isRemoved()) {
                Mount mount = owner.mount();
                environment.runReporting(() -> calls.runAs(mount, () -> subscription.deliver(mount)));
            }
        }
    }
}
