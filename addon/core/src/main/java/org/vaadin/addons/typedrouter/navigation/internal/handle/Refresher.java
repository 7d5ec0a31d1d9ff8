package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.RouteValue;

/** Refreshes a component's items when they may have changed. */
final class Refresher {

    private Refresher() {}

    /** The component fetches once for all refreshes of a round trip, and the first of them comes before its first fetch. */
    static Registration start(Owner owner, SerializableRunnable refresh, List<RouteValue<?>> inputs) {
        List<Registration> registrations = new ArrayList<>();
        registrations.add(owner.subscribe(mount -> RouterData.of(mount).invalidations(), count -> refresh.run()));
        inputs.forEach(input -> registrations.add(input.subscribe(value -> refresh.run())));
        return Registration.combine(registrations.toArray(Registration[]::new));
    }
}
