package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.concurrent.ExecutionException;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Follows the redirects and failures of navigations. */
public final class InterruptHandler implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final UrlResolver urls;
    private final Admission admission;
    private final FlowEvents flow;

    public InterruptHandler(Environment environment, UrlResolver urls, Admission admission, FlowEvents flow) {
        this.environment = environment;
        this.urls = urls;
        this.admission = admission;
        this.flow = flow;
    }

    void follow(Navigation navigation, Interrupt interrupt) {
        RouteState state = navigation.state();
        if (navigation.request().cause() == NavigationRequest.Cause.BACKGROUND) {
            // The modal tries its next background. This URL came from history state, so it gets to decide nothing.
            if (interrupt instanceof Interrupt.Failure failure && !(failure.original instanceof NotFoundException)) {
                LoggerFactory.getLogger(Navigator.class).error("The page under a modal failed", failure.original);
            }
            navigation.end(NavigationReport.Outcome.CANCELLED);
        } else if (interrupt instanceof Interrupt.Redirected redirected) {
            redirect(navigation, redirected);
        } else if (interrupt instanceof Interrupt.Superseded overtaken) {
            restart(navigation, overtaken.request.url(), overtaken.request.entry(), 0);
        } else if (interrupt instanceof Interrupt.Forward forward) {
            navigation.detours().hop(state.url(), forward.url, 0);
            navigation.restart(navigation.request().forwarded(forward, state.url()), forward.url.path());
        } else if (interrupt instanceof Interrupt.Refused) {
            navigation.detours().hop(state.url(), state.url(), 0);
            navigation.restart(navigation.request(), MatchStep.NO_PATH);
        } else if (interrupt instanceof Interrupt.Failure failure) {
            fail(navigation, failure);
        } else if (interrupt instanceof Interrupt.FlowError error) {
            flowError(navigation, error, error.exception);
        } else if (interrupt instanceof Interrupt.Handoff handoff) {
            navigation.end(NavigationReport.Outcome.CANCELLED);
            handoff.action.run();
        }
    }

    private void redirect(Navigation navigation, Interrupt.Redirected redirected) {
        if (environment.leadsOutside(redirected.redirect)) {
            throw new Interrupt.Handoff(() -> Navigator.of(environment.host())
                    .navigate(redirected.redirect.destination().orElseThrow()));
        }
        AppUrl url;
        try {
            url = urls.resolve(redirected.redirect, navigation.state(), redirected.level);
        } catch (IllegalArgumentException badTarget) {
            throw Interrupt.of(redirected.level, badTarget);
        }
        HistoryEntry entry = navigation.request().entry();
        restart(
                navigation,
                url,
                new HistoryEntry("", entry.state(), null, false, entry.background(), entry.opened(), entry.animated()),
                redirected.level);
    }

    private static void restart(Navigation navigation, AppUrl url, HistoryEntry entry, int level) {
        navigation.detours().hop(navigation.state().url(), url, level);
        NavigationRequest next = navigation.request().redirectedTo(url, entry);
        navigation.restart(next, next.routed().path());
    }

    private void fail(Navigation navigation, Interrupt.Failure failure) {
        RouteState state = navigation.state();
        Throwable first = Fallbacks.isOfErrorView(state, failure) ? state.error() : null;
        RouteState failed = Fallbacks.withErrorView(
                state, failure, view -> admission.allowsFallback(state, view, environment.caller()));
        if (failed != null) {
            navigation.showErrorView(failed);
            return;
        }
        if (failure.thrown instanceof Interrupt.FlowError asked) {
            flowError(navigation, asked, asked.exception);
            return;
        }
        // Flow picks its error view by the exception as it was thrown, but a wrapper must not hide a 400 or a 404.
        Throwable cause = first == null ? failure.original : first;
        Throwable reported =
                first != null || cause instanceof NotFoundException || cause instanceof InvalidSearchException
                        ? cause
                        : failure.thrown;
        Exception exception = reported instanceof Exception plain ? plain : new ExecutionException(reported);
        flowError(navigation, new Interrupt.FlowError(exception), cause);
    }

    private void flowError(Navigation navigation, Interrupt.FlowError error, Throwable cause) {
        boolean lastResort = navigation.detours().addFlowError(error.exception);
        navigation.showFlowError(
                flow.errorTarget(navigation.state().target().path(), error.exception, lastResort), error, cause);
    }
}
