package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Counts the redirects and error views of one navigation, and stops them if they go round. */
final class Detours implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int MAX_HOPS = 16;
    private static final int MAX_FLOW_ERRORS = 3;

    private final List<String> hops = new ArrayList<>(0);
    private int flowErrors;

    /** Fails at the level if there have been too many. */
    void hop(AppUrl from, AppUrl to, int level) {
        if (hops.isEmpty()) {
            hops.add(from.toString());
        }
        hops.add(to.toString());
        if (hops.size() > MAX_HOPS) {
            int round = (int) Math.min(hops.size(), hops.stream().distinct().count() + 1);
            throw Interrupt.of(
                    level,
                    new IllegalStateException(
                            "The redirects do not end: " + String.join(" -> ", hops.subList(0, round))));
        }
    }

    /** Counts one of Flow's error views, and returns whether it is the last resort. */
    boolean addFlowError(Exception exception) {
        flowErrors++;
        if (isExhausted()) {
            throw new IllegalStateException("No error view could be shown", exception);
        }
        return flowErrors == MAX_FLOW_ERRORS;
    }

    /** Tells whether even Flow's last error view has failed. */
    boolean isExhausted() {
        return flowErrors > MAX_FLOW_ERRORS;
    }
}
