package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.PageBuilder;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * One navigation, redirects included. {@link Step} is its course from top to bottom. Each step says to go on, to wait or
 * to stop, or throws an {@link Interrupt} to redirect or to fail.
 */
final class Navigation implements Serializable {

    private static final long serialVersionUID = 1L;

    private enum Step {
        MATCH(Navigation::match),
        BLOCK(Navigation::askBlockers),
        STAY(Navigation::stayOnPage),
        HAND_OVER(Navigation::handOverToFlow),
        LEAVE(Navigation::leave),
        CHECK_ACCESS(Navigation::checkAccess),
        GUARD(Navigation::guard),
        BLOCK_FALLBACK(Navigation::askSparedBlockers),
        LOAD(Navigation::load),
        SHOW(Navigation::show);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Function<Navigation, Result> action;

        Step(Function<Navigation, Result> action) {
            this.action = action;
        }
    }

    private enum Result {
        GO_ON,
        /** The same step runs again when the navigation is resumed. */
        WAIT,
        STOP
    }

    private static final List<Step> STEPS = List.of(Step.values());

    private final Pipeline pipeline;
    private final Steps steps;
    private final InterruptHandler interrupts;
    private final Set<Blockers.Blocker> asked = new HashSet<>(0);
    private NavigationReporter.Run report;
    private NavigationRequest request;

    /** What is to show. */
    private RouteState state;

    private String path;
    private @Nullable Step step = Step.MATCH;
    private Map<String, PageBuilder.Panel> panels = Map.of();
    private PendingDelay pendingDelay;
    private boolean leftPage;
    private boolean leaving;

    /** Whether it has waited for the user, during which the browser went back to the entry that shows. */
    private boolean held;

    private boolean awaitsLoaders;
    private boolean awaitsRequest;
    private boolean pendingShown;
    private transient Interrupt.@Nullable FlowError flowError;
    private transient @Nullable Lifecycle lifecycle;
    private transient @Nullable List<Mount> made;

    Navigation(Pipeline pipeline, Steps steps, NavigationRequest request) {
        this.pipeline = pipeline;
        this.steps = steps;
        this.request = request;
        path = request.routed().path();
        state = RouteState.of(request.routed(), Target.nowhere(path));
        interrupts = new InterruptHandler(steps, this);
        pendingDelay = new PendingDelay(steps.environment());
        report = steps.reporter()
                .begin(request.cause() != NavigationRequest.Cause.BACKGROUND
                        && steps.environment().ownRoutes() == null);
    }

    /** Returns a navigation that renders again what shows, with no new checks, after an interrupt that arose there. */
    static Navigation inPlace(Pipeline pipeline, Steps steps, NavigationRequest request, RouteState shown) {
        Navigation navigation = new Navigation(pipeline, steps, request);
        navigation.state = shown;
        navigation.panels = steps.access().panels(shown);
        navigation.step = Step.BLOCK_FALLBACK;
        return navigation;
    }

    /** Runs the steps until the navigation ends or waits. */
    void advance(@Nullable Interrupt first) {
        Interrupt interrupt = first;
        while (step != null) {
            try {
                if (interrupt != null) {
                    interrupts.follow(interrupt);
                }
                awaitsRequest = step != null && !pipeline.isInRequest();
                if (awaitsRequest) {
                    return;
                }
                while (step != null && step.action.apply(this) == Result.GO_ON) {
                    step = STEPS.get(STEPS.indexOf(step) + 1);
                }
                return;
            } catch (Interrupt next) {
                interrupt = next;
            } catch (Throwable thrown) {
                if (interrupts.isExhausted()) {
                    end(NavigationReport.Outcome.FAILED);
                    throw thrown;
                }
                // Outside any route's own code, so no layout is known to be safe to show.
                interrupt = Interrupt.of(0, thrown);
            } finally {
                steps.views().abandonIncoming();
            }
        }
    }

    private Result match() {
        RouteState matched = steps.match().match(request, path);
        if (matched == null || (request.goesOn() && steps.access().isLoginElsewhere(matched.target()))) {
            throw new Interrupt.Handoff(() -> steps.history().loadDocument(request.url()));
        }
        AppUrl ofTab = path.equals(request.url().path())
                ? steps.match().urlOfTab(request, matched.target(), steps.urls())
                : null;
        if (ofTab != null && !ofTab.equals(request.url())) {
            request = request.withUrl(ofTab);
            path = ofTab.path();
            matched = requireNonNull(steps.match().match(request, path));
        }
        state = matched;
        return Result.GO_ON;
    }

    private Result askBlockers() {
        boolean stopped = steps.blockers().stop(this);
        held |= stopped;
        return stopped ? Result.WAIT : Result.GO_ON;
    }

    /** Moves between entries of one visit, or to a fragment, with no navigation. */
    private Result stayOnPage() {
        if (path.equals(MatchStep.NO_PATH)
                || !steps.match().staysOnPage(request)
                || !steps.access().allows(state)) {
            report.start();
            return Result.GO_ON;
        }
        enterLanguage();
        steps.updates().move(request, held);
        step = null;
        return Result.STOP;
    }

    private Result handOverToFlow() {
        if (request.cause() == NavigationRequest.Cause.BACKGROUND
                || uncoversPage()
                || !steps.stock().isForFlow(state)) {
            return Result.GO_ON;
        }
        enterLanguage();
        return Result.WAIT;
    }

    private Result leave() {
        if (leaving || leftPage || request.cause() == NavigationRequest.Cause.BACKGROUND) {
            leaving = false;
            return Result.GO_ON;
        }
        leftPage = !steps.backgrounds().sparesPage(request, state);
        leaving = !lifecycle().leave(leftPage ? null : steps.views().modalRoot(), this::resume);
        held |= leaving;
        return leaving ? Result.WAIT : Result.GO_ON;
    }

    private Result checkAccess() {
        enterLanguage();
        if (!state.isModal() && steps.preserved().askWindow(state.target(), () -> pipeline.resumeUnlessRunning(this))) {
            return Result.WAIT;
        }
        pipeline.throwIfOvertaken();
        if (state.target().levels() == 0) {
            throw Interrupt.of(0, steps.match().refusal(state.target().path()));
        }
        AppUrl denied = steps.access().deniedSpelling(state);
        if (denied != null) {
            // Access control is to refuse it there, in its own way.
            throw new Interrupt.Forward(denied, false);
        }
        if (flowError == null
                && steps.access().isLoginElsewhere(state.target())
                && !steps.access().allows(state)) {
            throw new Interrupt.FlowError(new AccessDeniedException(), null, true);
        }
        if (state.isModal()) {
            boolean overPage = steps.access().allows(state)
                    && steps.backgrounds().showOne(request, state, pipeline::showBackground);
            state = overPage ? state : state.withModalLevel(-1);
            lifecycle = null;
        }
        String preserved = state.isModal() || state.error() != null
                ? null
                : steps.preserved().preservedPath(state.target());
        if (preserved != null) {
            boolean whole = preserved.equals(state.target().path());
            request = request.withRendering(
                    whole ? NavigationTrigger.REFRESH : request.trigger(), whole ? Rebuild.NOTHING : Rebuild.VIEW);
            lifecycle = null;
        }
        lifecycle()
                .enter(
                        flowError == null ? steps.access().layoutsToCheck(state.target()) : List.of(),
                        steps.environment().toPublic(state.location().address()));
        if (preserved != null) {
            steps.preserved().claim();
        }
        panels = steps.access().panels(state);
        return Result.GO_ON;
    }

    private Result guard() {
        steps.guards().run(state, provided -> state = state.withProvided(provided));
        pipeline.throwIfOvertaken();
        return Result.GO_ON;
    }

    /** An error view can replace what was to stay: the page under a modal, or a workspace with its tabs. */
    private Result askSparedBlockers() {
        return state.error() != null && (!leftPage || steps.views().page().tabs() != null)
                ? askBlockers()
                : Result.GO_ON;
    }

    private Result load() {
        if (pendingShown) {
            RouteLocation shown = steps.views().top().state().location();
            state = state.withLocation(state.location()
                    .withUrl(shown.url())
                    .withState(shown.state())
                    .withOpened(shown.opened()));
        }
        if (request.cause() == NavigationRequest.Cause.LOAD
                && !steps.environment().isNested()) {
            steps.load().takeOverFromDocument(state);
        }
        LoadOutcome outcome = steps.load()
                .load(
                        state,
                        SearchReader.of(steps.environment(), state),
                        pipeline::dataInUse,
                        request.cause() == NavigationRequest.Cause.BACKGROUND);
        state = state.withData(outcome.data());
        if (outcome.failure() != null) {
            throw Interrupt.of(outcome.level(), outcome.failure());
        }
        awaitsLoaders = outcome.level() >= 0 || pendingDelay.mustKeepView();
        if (outcome.level() >= 0 && !pendingShown) {
            showPendingView(outcome.level());
        }
        return awaitsLoaders ? Result.WAIT : Result.GO_ON;
    }

    private Result show() {
        render(state);
        end(null);
        return Result.STOP;
    }

    private void showPendingView(int level) {
        boolean blank = steps.views().isBlank();
        if (pendingDelay.isOver(blank) && level >= state.modalLevel()) {
            Class<? extends Component> view = Fallbacks.pendingView(state, level, steps.access());
            if (view != null) {
                pendingDelay.viewShown();
            }
            if (view != null || blank) {
                render(state.withPendingView(level, view));
                pendingShown = true;
            }
        }
    }

    private void render(RouteState next) {
        made = made == null ? new ArrayList<>(0) : made;
        steps.show()
                .show(
                        next,
                        panels,
                        new ShowStep.Attempt(
                                request,
                                lifecycle(),
                                held,
                                pendingShown,
                                uncoversPage(),
                                made,
                                pipeline::throwIfOvertaken));
    }

    /** Comes after the user has agreed to leave, and before any guard, loader or view runs. */
    private void enterLanguage() {
        // Closing a modal goes back to an older entry, but a language that was chosen in it is to stay.
        if (request.language() != null && request.cause() == NavigationRequest.Cause.POP && uncoversPage()) {
            return;
        }
        steps.environment().enterLanguage(request.language(), request.cause() == NavigationRequest.Cause.LOAD);
    }

    private boolean uncoversPage() {
        return steps.backgrounds().uncoversPage(request, state);
    }

    private Lifecycle lifecycle() {
        if (lifecycle == null) {
            EventTarget target = EventTarget.of(state, request.trigger(), flowError);
            lifecycle = steps.flow()
                    .lifecycle(
                            state.isModal()
                                    ? target.over(steps.views().page().state().target())
                                    : target);
        }
        return lifecycle;
    }

    /** Starts over with another request, or with another path for the same URL. */
    void restart(NavigationRequest next, String nextPath) {
        // A pending view has made the entry, which the redirect's target now takes over.
        request = pendingShown ? next.withCause(NavigationRequest.Cause.REFRESH) : next;
        path = nextPath;
        pendingShown = false;
        flowError = null;
        continueAt(Step.MATCH, state);
    }

    /** Goes on with outer routes and an error view inside them. */
    void showErrorView(RouteState failed) {
        state = failed;
        pendingDelay = new PendingDelay(steps.environment());
        step = Step.BLOCK_FALLBACK;
    }

    /** Goes on with one of Flow's error views in place of the routes. */
    void showFlowError(Target target, Interrupt.FlowError error, Throwable cause) {
        RouteLocation location = state.location().visit().isEmpty() ? request.location() : state.location();
        request = error.asked ? request.redirectedTo(request.url(), request.entry()) : request;
        flowError = error;
        continueAt(Step.CHECK_ACCESS, new RouteState(location, target).withError(cause));
    }

    private void continueAt(Step next, RouteState nextState) {
        state = nextState;
        step = next;
        leaving = false;
        awaitsLoaders = false;
        pendingDelay = new PendingDelay(steps.environment());
        lifecycle = null;
        made = null;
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
            awaitsLoaders = false;
            report.end(shown, outcome, denied);
        }
    }

    /** Gives it up while it waits. */
    void cancel() {
        pipeline.cancel();
    }

    /** Takes over the report that was begun while the navigation was Flow's. */
    void continueReport(NavigationReporter.Run begun) {
        report = begun;
    }

    /** Notes that it waits, if it has not ended: an observer has postponed it in Flow's renderer. */
    void noteHeld() {
        held |= awaitsFlow();
    }

    boolean hasAsked(Blockers.Blocker blocker) {
        return asked.contains(blocker);
    }

    void asked(Blockers.Blocker blocker) {
        asked.add(blocker);
    }

    NavigationRequest request() {
        return request;
    }

    RouteState state() {
        return state;
    }

    boolean isDone() {
        return step == null;
    }

    boolean wasHeld() {
        return held;
    }

    boolean awaitsLoaders() {
        return awaitsLoaders;
    }

    boolean awaitsRequest() {
        return awaitsRequest && step != null;
    }

    boolean awaitsFlow() {
        return step == Step.HAND_OVER;
    }

    boolean hasShownPendingView() {
        return pendingShown;
    }

    /** Returns when time alone will let it go on, or null. */
    @Nullable
    Instant deadline() {
        return awaitsLoaders ? pendingDelay.deadline() : null;
    }

    int httpStatus() {
        Throwable error = state.error();
        if (flowError == null && error != null) {
            return error instanceof NotFoundException ? 404 : error instanceof InvalidSearchException ? 400 : 500;
        }
        return lifecycle == null ? 200 : lifecycle.status();
    }
}
