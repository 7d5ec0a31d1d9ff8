package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;

/** Runs a router's navigations one at a time. A newer one ends the one that waits, and redirects the one that is running. */
public final class Pipeline implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final int MAX_IN_A_ROW = 32;

    private final Steps steps;
    private final RoundTrip roundTrip;
    private final ViewCalls calls;
    private final Fetches fetches;
    private @Nullable Navigation current;
    private boolean running;
    private @Nullable NavigationRequest overtaking;
    private boolean overtakingIsRefused;

    public Pipeline(Steps steps, RoundTrip roundTrip, ViewCalls calls, Fetches fetches) {
        this.fetches = fetches;
        this.steps = steps;
        this.roundTrip = roundTrip;
        this.calls = calls;
    }

    /** Starts a navigation, and returns the HTTP status of what it shows. */
    public int start(NavigationRequest request) {
        if (running) {
            // Flow, too, ignores a view that navigates to where it is going.
            if (!request.routed().equals(requireNonNull(current).state().url())) {
                overtaking = request;
                overtakingIsRefused = false;
            }
            return 200;
        }
        return steps.stock().overtake(request, this) ? 200 : run(begin(request), null);
    }

    /** Shows the not-found view under the request's URL, and returns the HTTP status. */
    public int refuse(NavigationRequest request) {
        if (running) {
            overtaking = request;
            overtakingIsRefused = true;
            return 404;
        }
        return run(begin(request), new Interrupt.Refused());
    }

    /**
     * Takes up a navigation that was Flow's until it was redirected, and returns the HTTP status.
     *
     * @param from where it was going
     */
    public int takeUp(NavigationRequest request, RouteState from, Interrupt interrupt) {
        Navigation navigation = handedOver();
        if (navigation == null) {
            prepare();
            // Flow has made the entry by now.
            navigation = Navigation.inPlace(
                    this,
                    steps,
                    request.cause() == NavigationRequest.Cause.GO
                            ? request.withCause(NavigationRequest.Cause.FILL)
                            : request,
                    from);
            Optional.ofNullable(steps.stock().takeReport()).ifPresent(navigation::continueReport);
        }
        return run(navigation, interrupt);
    }

    /** Renders the URL that shows again. */
    public int refresh(NavigationTrigger trigger, Rebuild rebuild) {
        Page top = steps.views().top();
        RouteState state = top.state();
        Target target = state.target();
        // A stock view gets its values again as it was given them, and not as the URL spells them.
        boolean keepsTarget = target.isStock()
                && state.error() == null
                && target.levels() > 0
                && TargetResolver.canonical(target.path())
                        .equals(TargetResolver.canonical(state.url().path()));
        return start(again(top, trigger, rebuild).withFound(keepsTarget ? target : null));
    }

    /** Follows an interrupt that arose on a page which shows already. */
    void divert(Page page, Interrupt interrupt) {
        cancel();
        RouteState shown = page.state();
        if (interrupt instanceof Interrupt.Failure failure) {
            shown = shown.withData(shown.data().withoutResultsFrom(failure.level));
        }
        run(
                Navigation.inPlace(this, steps, again(page, NavigationTrigger.PROGRAMMATIC, Rebuild.NOTHING), shown),
                interrupt);
    }

    private NavigationRequest again(Page page, NavigationTrigger trigger, Rebuild rebuild) {
        return NavigationRequest.of(
                page.state().location().address(),
                NavigationRequest.Cause.REFRESH,
                steps.views().entryOf(page),
                trigger,
                rebuild);
    }

    /** Runs the navigation to a page under a modal, inside the modal's. What its views ask for is dropped. */
    void showBackground(NavigationRequest request) {
        new Navigation(this, steps, request).advance(null);
        overtaking = null;
    }

    /** Lets a waiting navigation go on, unless a newer one has ended it. */
    void resume(Navigation navigation, @Nullable Interrupt interrupt) {
        steps.environment().checkLock();
        if (navigation != current) {
            return;
        }
        if (running) {
            throw new IllegalStateException("A navigation cannot go on from inside itself");
        }
        steps.history().begin();
        run(navigation, interrupt);
    }

    /** A test's mock may answer at once, while the navigation is still running. */
    void resumeUnlessRunning(Navigation navigation) {
        if (!running) {
            resume(navigation, null);
        }
    }

    /** Takes the results that a waiting navigation has got, or finishes a page that was left unfinished. */
    public void proceed() {
        Navigation waiting = waiting();
        if (waiting != null && (waiting.awaitsLoaders() || waiting.awaitsRequest())) {
            resume(waiting, null);
        } else if (waiting == null && steps.views().top().isUnfinished()) {
            // The navigation that overtook this one was refused, so nothing is finishing the page any more.
            refresh(NavigationTrigger.PROGRAMMATIC, Rebuild.NOTHING);
        }
    }

    /** Ends the navigation that waits, if any. */
    public void cancel() {
        Navigation waiting = waiting();
        current = null;
        if (waiting != null) {
            waiting.end(NavigationReport.Outcome.CANCELLED);
            steps.flow().dropPostponed();
            roundTrip.changed();
        }
    }

    public boolean isRunning() {
        return running;
    }

    boolean isInRequest() {
        return roundTrip.isInRequest();
    }

    public boolean awaitsRequest() {
        return current != null && current.awaitsRequest();
    }

    public boolean awaitsLoaders() {
        return current != null && current.awaitsLoaders();
    }

    /** Tells whether the browser's entry is already that of the navigation which waits for its loaders. */
    public boolean awaitsLoadersAtItsEntry() {
        return current != null
                && current.awaitsLoaders()
                && !current.hasShownPendingView()
                && (current.request().browserHasMoved() || current.request().cause() == NavigationRequest.Cause.FILL);
    }

    /** Returns when time alone will let the waiting navigation go on, or null. */
    public @Nullable Instant deadline() {
        return current == null ? null : current.deadline();
    }

    /** Returns how the URL of the views that are being built was reached, or null if none are. */
    public @Nullable HistoryAction incomingAction() {
        return running && current != null && steps.views().incoming() != null
                ? current.request().action()
                : steps.stock().incomingAction();
    }

    /** Returns the data of the pages that show, of the one that is being loaded, and of fetchers. */
    public List<LoaderData> dataInUse() {
        List<LoaderData> data = new ArrayList<>(steps.load().showing());
        data.addAll(fetches.data());
        data.addAll(steps.load().inOtherTabs());
        if (current != null && !current.isDone()) {
            data.add(current.state().data());
        }
        return data;
    }

    /** Returns where the navigation that is running or waiting leads, or null. */
    public @Nullable RouteLocation destination() {
        Navigation navigation = waiting();
        return navigation == null ? null : navigation.state().location();
    }

    /** Returns the blockers that a request would have to ask, without starting it. */
    public List<Blockers.Concern> concernsOf(NavigationRequest request) {
        RouteState next = steps.match().match(request, request.routed().path());
        return next == null ? List.of() : steps.blockers().concerns(request, next);
    }

    /** Returns the user of the last navigation; see {@link AccessControl#user()}. */
    public String user() {
        return steps.load().user();
    }

    /** Has access control and the guards asked again about all that shows, at the end of the round trip. */
    public void recheck() {
        steps.load().checkUser();
        steps.views().showing().forEach(page -> page.setState(page.state().asUnchecked()));
    }

    /** Returns the navigation that Flow's renderer is finishing, or null. */
    @Nullable
    Navigation handedOver() {
        return current != null && current.awaitsFlow() ? current : null;
    }

    void throwIfOvertaken() {
        NavigationRequest request = overtaking;
        if (request != null) {
            overtaking = null;
            throw overtakingIsRefused ? new Interrupt.Refused() : new Interrupt.Superseded(request);
        }
    }

    private @Nullable Navigation waiting() {
        return current == null || current.isDone() ? null : current;
    }

    private Navigation begin(NavigationRequest request) {
        prepare();
        steps.history().begin();
        return new Navigation(this, steps, request);
    }

    /** Makes way for a new navigation. */
    void prepare() {
        // The page behind a pending view is still on its way, so a step within it is a new navigation.
        if (current != null && !current.isDone() && current.hasShownPendingView()) {
            Page top = steps.views().top();
            top.setState(top.state().asNotReusable());
        }
        cancel();
        steps.load().checkUser();
        roundTrip.changed();
    }

    private int run(Navigation first, @Nullable Interrupt interrupt) {
        calls.runAs(null, () -> advanceAll(first, interrupt));
        // Outside the run, so that what its views do meets Flow as it does with no router.
        Navigation forFlow = handedOver();
        if (forFlow == null) {
            return first.httpStatus();
        }
        int[] status = new int[1];
        calls.runAs(
                null,
                () -> status[0] = steps.flow()
                        .render(
                                EventTarget.of(
                                        forFlow.state(), forFlow.request().trigger(), null),
                                forFlow.request().rebuild(),
                                forFlow::resume));
        forFlow.noteHeld();
        return status[0];
    }

    private void advanceAll(Navigation first, @Nullable Interrupt interrupt) {
        running = true;
        steps.stock().giveUp();
        try {
            current = first;
            first.advance(interrupt);
            for (int count = 0; overtaking != null; count++) {
                NavigationRequest next = overtaking;
                overtaking = null;
                if (count == MAX_IN_A_ROW) {
                    throw new IllegalStateException(
                            "Views keep navigating when they are shown, most lately to " + next.url());
                }
                current = begin(next);
                current.advance(overtakingIsRefused ? new Interrupt.Refused() : null);
            }
        } finally {
            running = false;
            overtaking = null;
            current = waiting();
            if (awaitsLoaders()) {
                roundTrip.schedule();
            } else {
                roundTrip.changed();
            }
        }
    }
}
