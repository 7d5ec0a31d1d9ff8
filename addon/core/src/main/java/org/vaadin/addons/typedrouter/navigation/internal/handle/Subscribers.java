package org.vaadin.addons.typedrouter.navigation.internal.handle;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;

/** The attached owners of a router, whose subscribers it serves. */
public final class Subscribers implements Blockers.Source {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final RoundTrip roundTrip;
    private final ViewCalls calls;
    private final Set<Owner> owners = new LinkedHashSet<>();

    /** Those that a search write concerns. A page can have hundreds of links that are not among them. */
    private final Set<Owner> followingSearch = new LinkedHashSet<>();

    /** Those that are new, or have changed what they select. */
    private final Set<Owner> changed = new LinkedHashSet<>(0);

    public Subscribers(Environment environment, RoundTrip roundTrip, ViewCalls calls) {
        this.environment = environment;
        this.roundTrip = roundTrip;
        this.calls = calls;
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
        roundTrip.changed();
    }

    void remove(Owner owner) {
        owners.remove(owner);
        followingSearch.remove(owner);
        changed.remove(owner);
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
        for (Owner owner : List.copyOf(followingSearch)) {
            if ((!owner.blockers().isEmpty() || owner.tabs() != null) && owner.isStillShowing()) {
                collect(owner, router, blockers);
            }
        }
        return blockers;
    }

    private static void collect(Owner owner, Environment router, List<Blockers.Placed> blockers) {
        Mount own = owner.mount();
        Mount mount = RouterContext.outward(own, each -> each.environment() == router);
        if (mount.page().environment() == router) {
            owner.blockers().forEach(blocker -> blockers.add(new Blockers.Placed(blocker, mount, mount != own)));
        }
        TabSet tabs = owner.tabs();
        for (TabSet.Tab tab : tabs == null ? List.<TabSet.Tab>of() : tabs.others()) {
            tab.componentsWith(Owner::mayBlock).forEach(component -> collect(Owner.of(component), router, blockers));
        }
    }

    /** Tells each subscriber whose value has changed. One that throws does not keep the others from hearing. */
    public void deliver() {
        // A nested router's links have the page's search in them.
        boolean nests =
                environment.isHostPage() || !NestedRouters.of(environment.ui()).isEmpty();
        boolean all = roundTrip.takeRouteChange() || nests;
        List<Owner> due = new ArrayList<>(all ? owners : changed);
        if (!all) {
            due.addAll(followingSearch);
        }
        changed.clear();
        for (Owner owner : due) {
            if (owner.isStillShowing()
                    && !(nests && RouterContext.of(owner.mount()).views().isBlank())) {
                deliver(owner);
            }
        }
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
