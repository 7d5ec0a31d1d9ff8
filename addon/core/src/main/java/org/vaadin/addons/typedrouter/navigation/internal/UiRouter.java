package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RefusedEntries;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Submissions;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Subscribers;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Job;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.AccessCheck;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Fetches;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Guards;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.HistoryStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.MatchStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.ModalBackgrounds;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationReporter;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Preloader;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Revalidation;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.ShowStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Steps;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.StockRendering;
import org.vaadin.addons.typedrouter.navigation.internal.view.KeptViewStore;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Wires the parts of a UI's router together. No part knows this class. */
public final class UiRouter implements Serializable {

    private static final long serialVersionUID = 1L;

    private final RouterContext context;
    private final BrowserHistory history;
    private final Blockers blockers;
    private final FlowInput fromFlow;
    private final BrowserInput fromBrowser;
    private final BeforeResponse beforeResponse;

    private UiRouter(UI ui, FlowPort flow, Browser browser) {
        Environment environment = new Environment(ui, ui);
        RoundTrip roundTrip = new RoundTrip(ui, flow, this::endRoundTrip);
        history = new BrowserHistory(environment, browser);
        LoaderRunner loaders = new LoaderRunner(environment, roundTrip);
        TargetResolver targets = new TargetResolver(environment, flow);
        UrlResolver urls = new UrlResolver(environment, targets);

        KeptViewStore kept = new KeptViewStore(environment);
        ViewCalls calls = new ViewCalls();
        Titles titles = new Titles(environment, flow);
        ViewTree views = new ViewTree(environment, roundTrip, flow, kept, titles, this::closeModal);
        PreservedPages preserved = new PreservedPages(environment, flow, views);

        Subscribers subscribers = new Subscribers(environment, roundTrip, calls);
        RefusedEntries refused = new RefusedEntries();

        AccessCheck access = new AccessCheck(environment, flow);
        Guards guards = new Guards(environment, urls);
        ModalBackgrounds backgrounds = new ModalBackgrounds(environment, targets, urls, views, access);
        LoadStep load = new LoadStep(environment, loaders, views, flow);
        HistoryStep historyStep = new HistoryStep(environment, history, views, refused);
        LocationUpdates updates = new LocationUpdates(roundTrip, views, urls, history, historyStep, refused);
        NavigationReporter reporter = new NavigationReporter(environment, history);
        StockRendering stock = new StockRendering(views, flow, access, preserved, historyStep, reporter);
        blockers = new Blockers(environment, calls, backgrounds, subscribers);
        Steps steps = new Steps(
                environment,
                views,
                urls,
                flow,
                new MatchStep(environment, targets, views, backgrounds),
                blockers,
                updates,
                stock,
                preserved,
                backgrounds,
                access,
                guards,
                load,
                new ShowStep(environment, views, kept, calls, flow, preserved, titles, historyStep),
                historyStep,
                reporter);
        Fetches fetches = new Fetches(targets, access, guards, load, loaders);
        Pipeline pipeline = new Pipeline(steps, roundTrip, calls, fetches);
        Revalidation revalidation = new Revalidation(pipeline, steps, titles);

        context = new RouterContext(
                environment,
                roundTrip,
                history,
                loaders,
                targets,
                urls,
                views,
                calls,
                kept,
                pipeline,
                updates,
                revalidation,
                new Preloader(targets, access, guards, load),
                fetches,
                flow,
                subscribers,
                new Submissions(environment, roundTrip, revalidation, urls, pipeline),
                refused,
                new LinkClicks(roundTrip),
                this::wake);
        fromFlow = new FlowInput(context, history, stock, blockers);
        fromBrowser = new BrowserInput(context, history, fromFlow, preserved);
        beforeResponse = new BeforeResponse(context, history, stock, titles);
        ui.addDetachListener(event -> {
            loaders.cancelAll();
            // A test's mock detaches the UI at a reload, but does not close it.
            if (ui.isClosing()) {
                preserved.forget();
            }
        });
    }

    public static UiRouter install(UI ui, FlowPort flow, Browser browser) {
        UiRouter router = new UiRouter(ui, flow, browser);
        ComponentUtil.setData(ui, UiRouter.class, router);
        ComponentUtil.setData(ui, RouterContext.class, router.context);
        return router;
    }

    public static UiRouter of(UI ui) {
        UiRouter router = ComponentUtil.getData(ui, UiRouter.class);
        if (router == null) {
            throw RouterContext.notSetUp();
        }
        return router;
    }

    public RouterContext context() {
        return context;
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

    /** Returns the loaders and mutations whose results the page is waiting for. */
    public List<Job> awaitedJobs() {
        return Stream.concat(
                        context.submissions().jobs().stream(),
                        context.runningLoads().stream().map(Load::job))
                .toList();
    }

    private void wake() {
        fromFlow.wake();
    }

    private void closeModal() {
        context.closeModal();
    }

    private void endRoundTrip() {
        beforeResponse.run();
    }
}
