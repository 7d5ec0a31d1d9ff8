package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The attached owners of a UI, whose subscribers it serves. */
final class Notifier implements Serializable {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;
    private final Set<Owner> owners = new LinkedHashSet<>();

    Notifier(UiRouter router) {
        this.router = router;
    }

    void add(Owner owner) {
        owners.add(owner);
        router.changed();
    }

    void remove(Owner owner) {
        owners.remove(owner);
    }

    /** Lets go of the owners in views whose detach events Flow has left out. */
    void removeAllIn(List<Mount> mounts) {
        owners().stream().filter(owner -> mounts.contains(owner.mount())).forEach(Owner::detach);
    }

    List<Owner> owners() {
        // If a component's onDetach throws, Flow reports that and skips its detach listeners.
        List.copyOf(owners).forEach(Owner::noticeMissedDetach);
        return List.copyOf(owners);
    }

    /** Tells each subscriber whose value has changed. One that throws does not keep the others from hearing. */
    void deliver() {
        for (Owner owner : owners()) {
            for (Subscription<?> subscription : List.copyOf(owner.subscriptions)) {
                if (owner.isAttached() && !subscription.removed) {
                    Mount mount = owner.mount();
                    router.guarded(() -> router.stage.act(mount, () -> subscription.deliver(mount)));
                }
            }
        }
    }
}
