package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Follows the redirects and failures of one trip, and stops them if they go round. */
final class Detours implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final int MAX_HOPS = 16;
    private static final int MAX_FLOW_ERRORS = 3;

    private final UiRouter router;
    private final Trip trip;
    private final List<String> hops = new ArrayList<>();
    private int flowErrors;

    Detours(UiRouter router, Trip trip) {
        this.router = router;
        this.trip = trip;
    }

    /** Tells whether even Flow's last error view has failed. */
    boolean isExhausted() {
        return flowErrors > MAX_FLOW_ERRORS;
    }

    void follow(Detour detour) {
        Screen plan = trip.plan;
        if (trip.request.cause() == Request.Cause.BACKGROUND) {
            // The modal tries its next background. This URL came from history state, so it gets to decide nothing.
            if (detour instanceof Detour.Failure failure && !(failure.original instanceof NotFoundException)) {
                LoggerFactory.getLogger(Navigator.class).error("The page under a modal failed", failure.original);
            }
            trip.end(NavigationReport.Outcome.CANCELLED);
        } else if (detour instanceof Detour.Redirected redirected) {
            redirect(redirected, plan);
        } else if (detour instanceof Detour.Overtaken overtaken) {
            hop(overtaken.request.url(), 0);
            restart(overtaken.request.url(), overtaken.request.entry());
        } else if (detour instanceof Detour.Forward forward) {
            forward(forward, plan);
        } else if (detour instanceof Detour.Refused) {
            hop(plan.url(), 0);
            trip.restart(trip.request, Planner.NO_PATH);
        } else if (detour instanceof Detour.Failure failure) {
            fail(failure, plan);
        } else if (detour instanceof Detour.FlowError error) {
            flowError(error, error.exception);
        } else if (detour instanceof Detour.Handoff handoff) {
            trip.end(NavigationReport.Outcome.CANCELLED);
            handoff.action.run();
        }
    }

    private void redirect(Detour.Redirected redirected, Screen plan) {
        AppUrl url;
        try {
            url = router.addresses.resolve(redirected.redirect, plan, redirected.level);
        } catch (IllegalArgumentException badTarget) {
            throw Detour.of(redirected.level, badTarget);
        }
        hop(url, redirected.level);
        HistoryEntry entry = trip.request.entry();
        restart(
                url,
                new HistoryEntry("", entry.state(), null, false, entry.background(), entry.opened(), entry.animated()));
    }

    private void forward(Detour.Forward forward, Screen plan) {
        hop(forward.url, 0);
        if (forward.keepsUrl) {
            // One query serves both the address bar and the handles, so a reroute that has its own is a mask.
            boolean sameSearch = forward.url.search().equals(plan.url().search());
            HistoryEntry entry = sameSearch
                    ? trip.request.entry()
                    : new HistoryEntry("", plan.state, forward.url, true, null, false, false);
            trip.restart(trip.request.redirectedTo(trip.request.url(), entry), forward.url.path());
        } else {
            restart(forward.url, HistoryEntry.NONE);
        }
    }

    private void restart(AppUrl url, HistoryEntry entry) {
        Request next = trip.request.redirectedTo(url, entry);
        trip.restart(next, next.routed().path());
    }

    private void hop(AppUrl to, int level) {
        if (hops.isEmpty()) {
            hops.add(trip.plan.url().toString());
        }
        hops.add(to.toString());
        if (hops.size() > MAX_HOPS) {
            int round = (int) Math.min(hops.size(), hops.stream().distinct().count() + 1);
            throw Detour.of(
                    level,
                    new IllegalStateException(
                            "The redirects do not end: " + String.join(" -> ", hops.subList(0, round))));
        }
    }

    private void fail(Detour.Failure failure, Screen plan) {
        Throwable first = plan.boundary >= 0 && failure.level >= plan.limit && plan.error != null ? plan.error : null;
        if (Boundaries.showFailure(plan, failure)) {
            trip.renderFailure();
            return;
        }
        if (failure.thrown instanceof Detour.FlowError asked) {
            flowError(asked, asked.exception);
            return;
        }
        // Flow picks its error view by the exception as it was thrown, but a wrapper must not hide a 400 or a 404.
        Throwable cause = first == null ? failure.original : first;
        Throwable reported =
                first != null || cause instanceof NotFoundException || cause instanceof InvalidSearchException
                        ? cause
                        : failure.thrown;
        Exception exception = reported instanceof Exception plain ? plain : new ExecutionException(reported);
        flowError(new Detour.FlowError(exception), cause);
    }

    private void flowError(Detour.FlowError error, Throwable cause) {
        flowErrors++;
        if (isExhausted()) {
            throw new IllegalStateException("No error view could be shown", error.exception);
        }
        Target target =
                router.flow.errorTarget(trip.plan.target.path(), error.exception, flowErrors == MAX_FLOW_ERRORS);
        trip.renderFlowError(target, error, cause);
    }
}
