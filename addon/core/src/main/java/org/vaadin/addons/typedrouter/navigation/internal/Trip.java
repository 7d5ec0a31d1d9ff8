package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/**
 * One navigation, redirects included. {@link #steps()} is its course from top to bottom. It can stop to wait for the
 * user or for loaders, and then goes on from the step at which it stood.
 */
final class Trip implements Serializable {

    private static final long serialVersionUID = 1L;

    private enum Step {
        MATCH,
        ASK,
        LEAVE,
        ENTER,
        LOAD,
        DONE
    }

    private final UiRouter router;
    private final Detours detours;
    private final Waiting waiting;
    private final Reporter reporter;

    Request request;

    /** What is to show. It is a plan, with no views: each rendering works on a copy. */
    Screen plan;

    /** The blockers that have had their say. */
    final Set<Blockers.Blocker> asked = new HashSet<>();

    private Step step = Step.MATCH;
    private String path;
    private Map<String, Gatekeeper.Panel> panels = Map.of();
    private boolean leftPage;

    /** Whether it has waited for the user, during which the browser went back to the entry that shows. */
    private boolean held;

    private boolean awaitsLoaders;

    /** The screen that it has shown with a pending view. */
    private @Nullable Screen shown;

    private transient Detour.@Nullable FlowError flowError;
    private transient @Nullable Lifecycle lifecycle;
    private transient @Nullable Rendering rendering;

    Trip(UiRouter router, Request request) {
        this.router = router;
        this.request = request;
        path = request.routed().path();
        plan = new Screen(router, request.routed(), Target.nowhere(path));
        detours = new Detours(router, this);
        waiting = new Waiting(router);
        reporter = new Reporter(router, request.cause() != Request.Cause.BACKGROUND);
    }

    /** Returns a trip that renders again what shows, with no new checks, after a detour that arose there. */
    static Trip inPlace(Screen screen, Detour detour, Request request) {
        Trip trip = new Trip(screen.router, request);
        trip.plan = screen.copy();
        if (detour instanceof Detour.Failure failure) {
            trip.plan.data().dropFrom(failure.level);
        }
        trip.panels = new Gatekeeper(screen).panels();
        trip.step = Step.LOAD;
        return trip;
    }

    private void steps() {
        if (step == Step.MATCH) {
            match();
            step = Step.ASK;
        }
        if (step == Step.ASK) {
            if (router.blockers.stop(this)) {
                held = true;
                return;
            }
            if (staysOnPage()) {
                return;
            }
            reporter.start();
            step = Step.LEAVE;
        }
        if (step == Step.LEAVE) {
            step = Step.ENTER;
            if (!leave()) {
                held = true;
                return;
            }
        }
        if (step == Step.ENTER) {
            if (router.preserved.mustAskWindow(plan, () -> router.trips.resume(this, null))) {
                return;
            }
            checkAccess();
            new Gatekeeper(plan).guard();
            router.trips.throwIfOvertaken();
            step = Step.LOAD;
        }
        // A modal that has failed into a full page now replaces the page whose blockers it had spared.
        if (!leftPage && plan.error != null && router.blockers.stop(this)) {
            held = true;
            return;
        }
        int loading = load();
        awaitsLoaders = loading >= 0 || waiting.mustKeepPendingView();
        if (!awaitsLoaders) {
            render(plan.copy());
            end(null);
        } else if (loading >= 0 && shown == null) {
            Screen pending = waiting.pendingScreen(plan, loading);
            if (pending != null) {
                render(pending);
                shown = pending;
            }
        }
    }

    /** Runs the steps until the trip ends or waits. */
    void advance(@Nullable Detour first) {
        Detour detour = first;
        while (step != Step.DONE) {
            try {
                if (detour != null) {
                    detours.follow(detour);
                }
                if (step != Step.DONE) {
                    steps();
                }
                return;
            } catch (Detour next) {
                detour = next;
            } catch (Throwable thrown) {
                if (detours.isExhausted()) {
                    end(NavigationReport.Outcome.FAILED);
                    throw thrown;
                }
                // Outside any route's own code, so no layout is known to be safe to show.
                detour = Detour.of(0, thrown);
            } finally {
                router.stage.incoming = null;
            }
        }
    }

    private void match() {
        lifecycle = null;
        flowError = null;
        Screen planned = new Planner(router).plan(request, path);
        if (planned == null) {
            throw new Detour.Handoff(() -> router.addressBar.loadDocument(request));
        }
        plan = planned;
    }

    /** Moves between entries of one visit, or to a fragment, with no navigation. */
    private boolean staysOnPage() {
        if (path.equals(Planner.NO_PATH)
                || !new Planner(router).staysOnPage(request)
                || !new Gatekeeper(plan).allowed()) {
            return false;
        }
        router.writes.move(request, held);
        step = Step.DONE;
        return true;
    }

    private boolean leave() {
        if (leftPage || request.cause() == Request.Cause.BACKGROUND) {
            return true;
        }
        leftPage = !backgrounds().sparesPage();
        return lifecycle()
                .leave(leftPage ? null : router.stage.modalRoot(), detour -> router.trips.resume(this, detour));
    }

    private void checkAccess() {
        router.trips.throwIfOvertaken();
        if (plan.levels() == 0) {
            throw Detour.of(0, new Planner(router).refusal(plan.target.path()));
        }
        Gatekeeper gatekeeper = new Gatekeeper(plan);
        if (plan.isModal()) {
            plan.modalLevel = gatekeeper.allowed() && backgrounds().showOne() ? plan.modalLevel : -1;
            lifecycle = null;
        }
        Request refresh = router.preserved.asRefresh(request, plan);
        if (refresh != null) {
            request = refresh;
            lifecycle = null;
        }
        lifecycle().enter(flowError == null ? gatekeeper.layoutsToCheck() : List.of(), plan.address());
        if (refresh != null) {
            router.preserved.claim();
        }
        panels = gatekeeper.panels();
    }

    /** Returns the outermost level whose deferred loaders still run, or -1. */
    private int load() {
        if (shown != null) {
            plan.setUrl(router.stage.top().url());
        }
        return router.loads().load(plan, request.cause() == Request.Cause.BACKGROUND);
    }

    private void render(Screen screen) {
        if (shown != null) {
            screen.state = router.stage.top().state;
            screen.opened = router.stage.top().opened;
        }
        if (rendering == null) {
            rendering = new Rendering(router);
        }
        rendering.show(
                screen,
                lifecycle(),
                request,
                panels,
                new Rendering.Course(held, shown != null, backgrounds().uncoversPage()));
    }

    Backgrounds backgrounds() {
        return new Backgrounds(request, plan);
    }

    private Lifecycle lifecycle() {
        if (lifecycle == null) {
            Passage passage = plan.passage(request.trigger(), flowError);
            if (plan.isModal()) {
                // To listeners such as Spring's route scope, the page under a modal is still in use.
                Set<Class<? extends Component>> chain = new LinkedHashSet<>(router.stage.page.classes());
                chain.removeAll(passage.chain());
                chain.addAll(passage.chain());
                passage = new Passage(
                        passage.path(),
                        passage.search(),
                        List.copyOf(chain),
                        passage.parameters(),
                        passage.trigger(),
                        null);
            }
            lifecycle = router.flow.lifecycle(passage);
        }
        return lifecycle;
    }

    /** Starts over with another request, or with another path for the same URL. */
    void restart(Request next, String nextPath) {
        request = next;
        path = nextPath;
        // A pending view has made the entry, which the redirect's target now takes over.
        if (shown != null) {
            request = Request.of(next.url(), Request.Cause.REFRESH, next.entry(), next.trigger(), next.rebuild());
            shown = null;
        }
        waiting.reset();
        rendering = null;
        step = Step.MATCH;
    }

    /** Goes on with the plan as it now is: outer routes with an error view inside. */
    void renderFailure() {
        waiting.reset();
        step = Step.LOAD;
    }

    /** Goes on with one of Flow's error views in place of the routes. */
    void renderFlowError(Target target, Detour.FlowError error, Throwable cause) {
        Screen failed = new Screen(router, plan.url(), target);
        failed.mask = plan.mask;
        failed.state = plan.state;
        failed.visit = plan.visit.isEmpty() ? UiRouter.newId() : plan.visit;
        failed.error = cause;
        plan = failed;
        if (error.asked) {
            request = request.redirectedTo(request.url(), request.entry());
        }
        flowError = error;
        lifecycle = null;
        waiting.reset();
        rendering = null;
        step = Step.ENTER;
    }

    /** Ends the trip. With no outcome given, what shows decides. */
    void end(NavigationReport.@Nullable Outcome outcome) {
        if (step != Step.DONE) {
            step = Step.DONE;
            awaitsLoaders = false;
            reporter.report(plan, outcome, flowError != null && flowError.denied);
        }
    }

    boolean isDone() {
        return step == Step.DONE;
    }

    boolean awaitsLoaders() {
        return awaitsLoaders;
    }

    boolean hasShownPending() {
        return shown != null;
    }

    /** Returns when time alone will let it go on, or null. */
    @Nullable
    Instant deadline() {
        return awaitsLoaders ? waiting.deadline() : null;
    }

    int httpStatus() {
        if (flowError == null && plan.error != null) {
            return plan.error instanceof NotFoundException
                    ? 404
                    : plan.error instanceof InvalidSearchException ? 400 : 500;
        }
        return lifecycle == null ? 200 : lifecycle.status();
    }
}
