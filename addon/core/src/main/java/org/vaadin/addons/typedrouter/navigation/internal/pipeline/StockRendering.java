package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Leaves stock routes to Flow's renderer, and follows what it does, so that handles work in the views that it builds. */
public final class StockRendering implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * A page that Flow is building.
     *
     * @param request how the navigation began
     * @param denied whether access control has sent it to this error view
     */
    public record Build(NavigationRequest request, RouteState state, boolean denied) implements Serializable {}

    private final Environment environment;
    private final ViewTree views;
    private final FlowEvents flow;
    private final Admission admission;
    private final PreservedPages preserved;
    private final HistoryStep history;

    private transient @Nullable Build build;
    private transient @Nullable Page page;

    /** The router's navigation that the build finishes, or null if Flow has begun it. */
    private transient @Nullable Navigation handedOver;

    private transient NavigationReporter.@Nullable Run report;

    /** What a view asked for while it was being built. */
    private transient @Nullable Runnable overtaking;

    public StockRendering(
            Environment environment,
            ViewTree views,
            FlowEvents flow,
            Admission admission,
            PreservedPages preserved,
            HistoryStep history) {
        this.views = views;
        this.flow = flow;
        this.environment = environment;
        this.admission = admission;
        this.preserved = preserved;
        this.history = history;
    }

    /** Tells whether Flow can show a state: it is a stock route whose layouts need nothing of the router. */
    public boolean isForFlow(RouteState state) {
        Target target = state.target();
        if (!target.isStock() || target.levels() == 0 || preserved.mayHave(target)) {
            return false;
        }
        for (Class<? extends Component> type : target.classes()) {
            if (views.needsRouterFor(type)) {
                return false;
            }
        }
        return admission.clearLayouts(state, environment.caller()) == Clearance.OPEN;
    }

    /** Has Flow's renderer finish a navigation, and returns the HTTP status. */
    int render(Navigation navigation) {
        NavigationRequest request = navigation.request();
        int status = flow.render(
                EventTarget.of(navigation.state(), request.trigger(), null), request.rebuild(), navigation::resume);
        navigation.noteFlowHasReturned();
        return status;
    }

    void dropPostponed() {
        flow.dropPostponed();
    }

    /** Tells whether Flow is building views further up this thread's stack. */
    boolean isBuilding() {
        return build != null && flow.isRendering();
    }

    /**
     * Flow is about to build views.
     *
     * @param continued whether it is the navigation that has been handed over, or one that a listener has made of that
     */
    public void building(Build next, boolean continued, Pipeline pipeline) {
        Navigation navigation = continued ? pipeline.handedOver() : null;
        if (navigation == null) {
            pipeline.prepare();
            pipeline.followUser();
            report = report == null ? history.beginReport(true) : report;
            report.start();
        }
        handedOver = navigation;
        RouteState state = next.state();
        if (navigation != null) {
            RouteState planned = navigation.state();
            boolean sameRoute = state.error() != null
                    || state.target().path().equals(planned.target().path());
            state = sameRoute ? state.withLocation(planned.location()).asChecked() : state;
        }
        views.dropModal();
        expect(new Build(navigation == null ? next.request() : navigation.request(), state, next.denied()));
    }

    /** Gives the views that Flow builds, or has built, a page for their handles to read. */
    public void expect(Build next) {
        build = next;
        page = views.expectFromFlow(
                next.state(),
                flow.activeChain(),
                next.request().trigger() == NavigationTrigger.REFRESH_ROUTE
                        || next.request().rebuild() != Rebuild.NOTHING);
    }

    /**
     * Flow has put the views in place.
     *
     * @param followEntry tells the history of the entry, if the navigation is Flow's own
     */
    public void shown(Runnable followEntry) {
        Build done = build;
        Page built = page;
        Navigation navigation = handedOver;
        build = null;
        page = null;
        handedOver = null;
        RouteState previous = views.top().state();
        ViewTree.Change change = done == null || built == null
                ? null
                : views.adopt(built, flow.activeChain(), done.request().back());
        if (done == null || built == null || change == null) {
            return;
        }
        preserved.forget();
        if (!built.state().url().search().equals(done.state().url().search())) {
            views.publish();
        }
        if (navigation == null) {
            followEntry.run();
        } else {
            history.accept(navigation.request(), previous, navigation.hasWaitedForUser());
        }
        history.present(done.request(), previous, change, false, false);
        if (navigation != null) {
            navigation.end(built.state(), null, done.denied());
        }
    }

    /** Ends a navigation that Flow has finished: reports it, and runs the one that its views asked for too late. */
    public void finish(boolean denied) {
        Optional.ofNullable(takeReport()).ifPresent(run -> run.end(views.top().state(), null, denied));
        Optional.ofNullable(overtaking).ifPresent(Runnable::run);
    }

    /** Forgets a build that Flow has not finished. */
    void giveUp() {
        Optional.ofNullable(takeReport())
                .ifPresent(run -> run.end(
                        build == null ? views.top().state() : build.state(),
                        NavigationReport.Outcome.CANCELLED,
                        false));
        if (page != null && views.incoming() == page) {
            views.abandonIncoming();
        }
        build = null;
        page = null;
        handedOver = null;
        overtaking = null;
    }

    /** Returns how the URL of the views that Flow is building was reached, or null if it is building none. */
    @Nullable
    HistoryAction incomingAction() {
        return build == null ? null : build.request().action();
    }

    /** Returns the report that has been begun for Flow's navigation, which the caller is to end. */
    NavigationReporter.@Nullable Run takeReport() {
        NavigationReporter.Run run = report;
        report = null;
        return run;
    }

    /** Makes a navigation that a view starts while Flow builds it a redirect. Returns false if Flow is building none. */
    boolean overtake(NavigationRequest request, Pipeline pipeline) {
        Build current = build;
        if (current == null) {
            return false;
        }
        // Flow, too, ignores a view that navigates to where it is going.
        if (!request.routed().equals(current.state().url())) {
            Interrupt redirect = new Interrupt.Superseded(request);
            flow.breakOff(() -> pipeline.takeUp(current.request(), current.state(), redirect));
            overtaking = () -> pipeline.takeUp(current.request(), current.state(), redirect);
        }
        return true;
    }
}
