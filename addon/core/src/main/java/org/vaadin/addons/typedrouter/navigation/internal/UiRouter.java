package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Signals;
import org.vaadin.addons.typedrouter.navigation.internal.environment.UserState;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Submissions;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Subscribers;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.CurrentUser;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Departures;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadTracker;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabStorage;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** The router of a UI's page, and the ways in to it. No part knows this class. */
public final class UiRouter implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final Blockers blockers;
    private final CurrentUser user;
    private final Pipeline pipeline;
    private final BrowserHistory history;

    private final FlowInput fromFlow;
    private final BrowserInput fromBrowser;
    private final BeforeResponse beforeResponse;
    private final Departures departures;
    private final ViewTree views;

    /** The user that the browser has last been told of. */
    private @Nullable String told;

    private UiRouter(UI ui, FlowPort flow, Browser browser) {
        RoundTrip roundTrip = new RoundTrip(ui, flow, this::endRoundTrip);
        environment =
                new Environment(ui, ui, ui.isNavigationSupported() ? null : new OwnRoutes(RouteTree::of), roundTrip);
        ViewCalls calls = new ViewCalls();
        LinkClicks linkClicks = new LinkClicks(roundTrip);
        Subscribers subscribers = new Subscribers(environment, calls, linkClicks);
        Submissions submissions = new Submissions(environment);
        ComponentUtil.setData(ui, ViewCalls.class, calls);
        ComponentUtil.setData(ui, Subscribers.class, subscribers);
        ComponentUtil.setData(ui, Submissions.class, submissions);
        departures = new Departures(subscribers);
        ComponentUtil.setData(ui, Departures.class, departures);
        ComponentUtil.setData(ui, Signals.class, flow);
        ComponentUtil.setData(ui, UserState.class, new UserState(environment, flow));

        Wiring parts = new Wiring(environment, flow, browser, this::wake);
        history = parts.history;
        blockers = parts.blockers;
        user = parts.user;
        pipeline = parts.pipeline;
        views = parts.views;
        LoadTracker loads = parts.loads;
        PreservedPages preserved = parts.preserved;
        fromFlow = new FlowInput(
                environment, views, parts.targets, parts.urls, pipeline, parts.updates, history, parts.stock, blockers);
        fromBrowser = new BrowserInput(
                environment,
                views,
                parts.urls,
                pipeline,
                parts.updates,
                loads,
                history,
                fromFlow,
                preserved,
                linkClicks);
        beforeResponse = new BeforeResponse(
                environment,
                views,
                pipeline,
                parts.updates,
                loads,
                history,
                parts.titles,
                subscribers,
                submissions,
                linkClicks);
        ui.addAttachListener(event -> {
            if (flow.isResynchronizing()) {
                history.resend();
                roundTrip.schedule();
            }
        });
        ui.addDetachListener(event -> {
            loads.cancelAll();
            if (!flow.isResynchronizing()) {
                submissions.abandon();
            }
            // A test's mock detaches the UI at a reload, but does not close it.
            if (ui.isClosing()) {
                preserved.forget();
            }
        });
    }

    public static UiRouter install(UI ui, FlowPort flow, Browser browser) {
        UiRouter router = new UiRouter(ui, flow, browser);
        ComponentUtil.setData(ui, UiRouter.class, router);

        return router;
    }

    public static UiRouter of(UI ui) {
        UiRouter router = ComponentUtil.getData(ui, UiRouter.class);
        if (router == null) {
            throw Routers.notSetUp();
        }
        return router;
    }

    public RouterApp app() {
        return environment.app();
    }

    /** Has the browser remove what other users have left there, once for each user. It does not wake the router. */
    public void clearUpAfterOtherUsers() {
        if (user.name() == null) {
            pipeline.followUser();
        }
        String name = user.name();
        // Until the first page shows, the tenant may not be known.
        if (name != null
                && !name.equals(told)
                && !(app().rewrites()
                        && !environment.isHostPage()
                        && RouterViews.in(environment.ui()).isBlank())) {
            told = name;
            TabStorage.removeAllBut(name, environment);
        }
    }

    public FlowInput fromFlow() {
        return fromFlow;
    }

    public BrowserInput fromBrowser() {
        return fromBrowser;
    }

    /** Puts something else in the place of the script. */
    public void setBrowser(Browser next) {
        history.setBrowser(next);
    }

    public boolean blocksUnload() {
        return blockers.blocksUnload();
    }

    /**
     * Notes the number of the last request that has been handled, as Flow's client counts them. Returns whether the browser should from now
     * on resend input that Flow has dropped.
     */
    public boolean noteAnswer(int request) {
        departures.age(request);
        return departures.matter(views);
    }

    /** See {@link Departures#mayReturn()}. */
    public boolean mayReturn() {
        return departures.mayReturn();
    }

    /** See {@link Departures#takeLateInput}. */
    public void takeLateInput(Predicate<Component> enter) {
        departures.takeLateInput(enter, views.top());
        // A tab may have got unsaved changes.
        environment.roundTrip().changed();
    }

    /** Returns the loaders and mutations whose results the page is waiting for. */
    public List<Job> awaitedJobs() {
        return beforeResponse.awaitedJobs();
    }

    private void wake() {
        fromFlow.wake();
    }

    private void endRoundTrip() {
        beforeResponse.run();
    }
}
