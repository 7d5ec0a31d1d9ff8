package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Follows the redirects and failures of one navigation, and stops them if they go round. */
final class InterruptHandler implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int MAX_HOPS = 16;
    private static final int MAX_FLOW_ERRORS = 3;

    private final Steps steps;
    private final Navigation navigation;
    private final List<String> hops = new ArrayList<>(0);
    private int flowErrors;

    InterruptHandler(Steps steps, Navigation navigation) {
        this.steps = steps;
        this.navigation = navigation;
    }

    /** Tells whether even Flow's last error view has failed. */
    boolean isExhausted() {
        return flowErrors > MAX_FLOW_ERRORS;
    }

    void follow(Interrupt interrupt) {
        RouteState state = navigation.state();
        if (navigation.request().cause() == NavigationRequest.Cause.BACKGROUND) {
            // The modal tries its next background. This URL came from history state, so it gets to decide nothing.
            if (interrupt instanceof Interrupt.Failure failure && !(failure.original instanceof NotFoundException)) {
                LoggerFactory.getLogger(Navigator.class).error("The page under a modal failed", failure.original);
            }
            navigation.end(NavigationReport.Outcome.CANCELLED);
        } else if (interrupt instanceof Interrupt.Redirected redirected) {
            redirect(redirected, state);
        } else if (interrupt instanceof Interrupt.Superseded overtaken) {
            hop(overtaken.request.url(), 0);
            restart(overtaken.request.url(), overtaken.request.entry());
        } else if (interrupt instanceof Interrupt.Forward forward) {
            forward(forward, state);
        } else if (interrupt instanceof Interrupt.Refused) {
            hop(state.url(), 0);
            navigation.restart(navigation.request(), MatchStep.NO_PATH);
        } else if (interrupt instanceof Interrupt.Failure failure) {
            fail(failure, state);
        } else if (interrupt instanceof Interrupt.FlowError error) {
            flowError(error, error.exception);
        } else if (interrupt instanceof Interrupt.Handoff handoff) {
            navigation.end(NavigationReport.Outcome.CANCELLED);
            handoff.action.run();
        }
    }

    private void redirect(Interrupt.Redirected redirected, RouteState state) {
        if (steps.environment().leadsOutside(redirected.redirect)) {
            throw new Interrupt.Handoff(() -> Navigator.of(steps.environment().host())
                    .navigate(redirected.redirect.destination().orElseThrow()));
        }
        AppUrl url;
        try {
            url = steps.urls().resolve(redirected.redirect, state, redirected.level);
        } catch (IllegalArgumentException badTarget) {
            throw Interrupt.of(redirected.level, badTarget);
        }
        hop(url, redirected.level);
        HistoryEntry entry = navigation.request().entry();
        restart(
                url,
                new HistoryEntry("", entry.state(), null, false, entry.background(), entry.opened(), entry.animated()));
    }

    private void forward(Interrupt.Forward forward, RouteState state) {
        hop(forward.url, 0);
        NavigationRequest next = navigation.request().forwarded(forward, state.url());
        navigation.restart(next, forward.url.path());
    }

    private void restart(AppUrl url, HistoryEntry entry) {
        NavigationRequest next = navigation.request().redirectedTo(url, entry);
        navigation.restart(next, next.routed().path());
    }

    private void hop(AppUrl to, int level) {
        if (hops.isEmpty()) {
            hops.add(navigation.state().url().toString());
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

    private void fail(Interrupt.Failure failure, RouteState state) {
        Throwable first = Fallbacks.isOfErrorView(state, failure) ? state.error() : null;
        RouteState failed = Fallbacks.withErrorView(state, failure, steps.access());
        if (failed != null) {
            navigation.showErrorView(failed);
            return;
        }
        if (failure.thrown instanceof Interrupt.FlowError asked) {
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
        flowError(new Interrupt.FlowError(exception), cause);
    }

    private void flowError(Interrupt.FlowError error, Throwable cause) {
        flowErrors++;
        if (isExhausted()) {
            throw new IllegalStateException("No error view could be shown", error.exception);
        }
        Target target = steps.flow()
                .errorTarget(navigation.state().target().path(), error.exception, flowErrors == MAX_FLOW_ERRORS);
        navigation.showFlowError(target, error, cause);
    }
}
