package org.vaadin.addons.typedrouter.demo.dashboard;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets a visitor make one run of their own loader fail, so that they can see it retried. */
@SpringComponent
class Outages {

    /** Names a failure in the dashboard's URL. */
    record Plan(@Nullable UUID outage) {}

    private final Set<UUID> planned = ConcurrentHashMap.newKeySet();

    Plan plan() {
        UUID outage = UUID.randomUUID();
        planned.add(outage);
        return new Plan(outage);
    }

    /** Throws the first time that it sees a plan. */
    void strike(Plan plan) {
        if (plan.outage() != null && planned.remove(plan.outage())) {
            throw new IllegalStateException("The revenue fails on purpose");
        }
    }
}
