package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/** One navigation, redirects included: where it is going, and how far along its {@link Course} it has come. */
final class Navigation implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final List<Course.Step> STEPS = List.of(Course.Step.values());

    private final Pipeline pipeline;
    private final Detours detours = new Detours();
    private final Set<Blockers.Blocker> asked = new HashSet<>(0);

    private NavigationReporter.Run report;
    private NavigationRequest request;

    /** What is to show. */
    private RouteState state;

    /** What to route by, which Flow's {@code rerouteTo} can make another than the URL's. */
    private String path;

    /** Null once it has ended. */
    private Course.@Nullable Step step = Course.Step.MATCH;

    /** What the last step has said. */
    private Next next = Next.GO_ON;

    private PendingDelay pendingDelay = new PendingDelay();

    /** Whether the whole page has heard the leave event, and not only a modal. */
    private boolean leftPage;

    private boolean leaveEventFired;

    /** Whether it has waited for the user, during which the browser went back to the entry that shows. */
    private boolean waitedForUser;

    private boolean pendingShown;
    private transient Interrupt.@Nullable FlowError flowError;
    private transient @Nullable Lifecycle lifecycle;
    private transient @Nullable List<Mount> made;

    /** The gate's verdict, until the navigation waits. */
    private transient @Nullable Allowed verdict;

    /** The page that it returns to, if it takes another navigation back. */
    private transient Departures.@Nullable Departure returningTo;

    Navigation(Pipeline pipeline, NavigationRequest request, NavigationReporter.Run report) {
        this.pipeline = pipeline;
        this.request = request;
        this.report = report;
        path = request.routed().path();
        state = RouteState.of(request.routed(), Target.nowhere(path));
    }

    /**
     * Makes it begin with an interrupt that has arisen elsewhere.
     *
     * @param allowed what the gate has allowed of that state in this request, or null
     */
    void beginAt(RouteState interrupted, @Nullable Allowed allowed) {
        state = interrupted;
        verdict = allowed;
        step = Course.Step.LOAD;
    }

    Course.@Nullable Step step() {
        return step;
    }

    /** Takes a step's result, and returns the step to run now, or null. */
    Course.@Nullable Step take(Next result) {
        next = result;
        waitedForUser |= result == Next.AWAIT_USER;
        if (step == null || result == Next.STOP) {
            step = null;
        } else if (result == Next.GO_ON) {
            step = STEPS.get(STEPS.indexOf(step) + 1);
        }
        return result == Next.GO_ON ? step : null;
    }

    boolean awaits(Next what) {
        return step != null && next == what;
    }

    boolean isDone() {
        return step == null;
    }

    /** Starts over with another request, or with another path for the same URL. */
    void restart(NavigationRequest nextRequest, String nextPath) {
        // A pending view has made the entry, which the redirect's target now takes over.
        request = pendingShown ? nextRequest.withCause(NavigationRequest.Cause.REFRESH) : nextRequest;
        path = nextPath;
        pendingShown = false;
        flowError = null;
        returningTo = null;
        continueAt(Course.Step.MATCH, state);
    }

    /** Goes on with outer routes and an error view inside them. */
    void showErrorView(RouteState failed) {
        state = failed;
        pendingDelay = new PendingDelay();
        step = Course.Step.LOAD;
        next = Next.GO_ON;
    }

    /** Goes on with one of Flow's error views in place of the routes. */
    void showFlowError(Target target, Interrupt.FlowError error, Throwable cause) {
        RouteLocation location = state.location().visit().isEmpty() ? request.location() : state.location();
        request = error.asked ? request.redirectedTo(request.url(), request.entry()) : request;
        flowError = error;
        continueAt(Course.Step.ADMIT, new RouteState(location, target).withError(cause));
    }

    private void continueAt(Course.Step nextStep, RouteState nextState) {
        state = nextState;
        step = nextStep;
        next = Next.GO_ON;
        leaveEventFired = leftPage;
        pendingDelay = new PendingDelay();
        lifecycle = null;
        made = null;
        verdict = null;
    }

    /** Lets it go on from where it waits, unless a newer navigation has ended it. */
    void resume(@Nullable Interrupt interrupt) {
        pipeline.resume(this, interrupt);
    }

    /** Ends it. With no outcome given, what shows decides. */
    void end(NavigationReport.@Nullable Outcome outcome) {
        end(state, outcome, flowError != null && flowError.denied);
    }

    void end(RouteState shown, NavigationReport.@Nullable Outcome outcome, boolean denied) {
        if (step != null) {
            step = null;
            report.end(shown, outcome, denied);
        }
    }

    Pipeline pipeline() {
        return pipeline;
    }

    NavigationRequest request() {
        return request;
    }

    /** Replaces the request with another that leads to the same route. */
    void setRequest(NavigationRequest nextRequest) {
        request = nextRequest;
        lifecycle = null;
    }

    String path() {
        return path;
    }

    RouteState state() {
        return state;
    }

    void setState(RouteState nextState) {
        lifecycle = nextState.isModal() == state.isModal() ? lifecycle : null;
        state = nextState;
    }

    void setVerdict(Allowed allowed) {
        verdict = allowed;
    }

    /** Returns the gate's verdict on what is to show, or null if that must be asked again. */
    @Nullable
    Allowed verdict() {
        verdict = verdict == null ? null : verdict.covering(state);
        return verdict;
    }

    void forgetVerdict() {
        verdict = null;
    }

    /** Returns Flow's events for what is to show. */
    Lifecycle lifecycle(FlowEvents flow, ViewTree views) {
        if (lifecycle == null) {
            EventTarget target = EventTarget.of(state, request.trigger(), flowError);
            lifecycle = flow.lifecycle(
                    state.isModal() ? target.over(views.page().state().target()) : target);
        }
        return lifecycle;
    }

    /** Has the next events made anew, as the page under its modal has changed. */
    void forgetLifecycle() {
        lifecycle = null;
    }

    /** Returns the layouts that were built before a route further in failed. The next attempt reuses them around the error view. */
    List<Mount> made() {
        made = made == null ? new ArrayList<>(0) : made;
        return made;
    }

    /** Makes it bring back a page with the very views that it had. The browser has moved on since, and must follow. */
    void returnTo(Departures.Departure departure) {
        returningTo = departure;
        waitedForUser = true;
        made().addAll(departure.revive());
    }

    Departures.@Nullable Departure returningTo() {
        return returningTo;
    }

    /** Lets the navigation replace the page that shows even if that has unsaved input. */
    void ignoreBlockers() {
        request = request.ignoringBlockers();
    }

    Detours detours() {
        return detours;
    }

    NavigationReporter.Run report() {
        return report;
    }

    /** Takes over the report that was begun while the navigation was Flow's. */
    void continueReport(NavigationReporter.Run begun) {
        report = begun;
    }

    boolean hasAsked(Blockers.Blocker blocker) {
        return asked.contains(blocker);
    }

    void asked(Blockers.Blocker blocker) {
        asked.add(blocker);
    }

    boolean hasFiredLeaveEvent() {
        return leaveEventFired;
    }

    boolean hasLeftPage() {
        return leftPage;
    }

    void noteLeaveEvent(boolean toWholePage) {
        leaveEventFired = true;
        leftPage = toWholePage;
    }

    /** Notes that Flow's renderer has returned. If the navigation has not ended by then, an observer has postponed it. */
    void noteFlowHasReturned() {
        waitedForUser |= awaits(Next.AWAIT_FLOW);
    }

    boolean hasWaitedForUser() {
        return waitedForUser;
    }

    PendingDelay pendingDelay() {
        return pendingDelay;
    }

    boolean hasShownPendingView() {
        return pendingShown;
    }

    void notePendingView() {
        pendingShown = true;
    }

    int httpStatus() {
        Throwable error = state.error();
        if (flowError == null && error != null) {
            return error instanceof NotFoundException ? 404 : error instanceof InvalidSearchException ? 400 : 500;
        }
        return lifecycle == null ? 200 : lifecycle.status();
    }
}
