package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.function.SerializableRunnable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RefusedEntries;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Submissions;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Subscribers;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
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

/** Makes the parts of one router and connects them. A nested router shares with the page's those that belong to the UI. */
final class Wiring {

    /** What there is one of for each UI. */
    record Shared(
            RoundTrip roundTrip,
            ViewCalls calls,
            Subscribers subscribers,
            Submissions submissions,
            LinkClicks linkClicks) {

        static Shared of(Environment environment, RoundTrip roundTrip) {
            ViewCalls calls = new ViewCalls();
            return new Shared(
                    roundTrip,
                    calls,
                    new Subscribers(environment, roundTrip, calls),
                    new Submissions(environment, roundTrip),
                    new LinkClicks(roundTrip));
        }

        static Shared with(RouterContext page) {
            return new Shared(
                    page.roundTrip(), page.calls(), page.subscribers(), page.submissions(), page.linkClicks());
        }
    }

    final RouterContext context;
    final BrowserHistory history;
    final Titles titles;
    final StockRendering stock;
    final PreservedPages preserved;

    /** @param wake called when a handle is first made or used */
    Wiring(Environment environment, FlowPort flow, Browser browser, Shared shared, SerializableRunnable wake) {
        RoundTrip roundTrip = shared.roundTrip();
        ViewCalls calls = shared.calls();
        history = new BrowserHistory(environment, browser);
        LoaderRunner loaders = new LoaderRunner(environment, roundTrip);
        TargetResolver targets = new TargetResolver(environment, flow);
        UrlResolver urls = new UrlResolver(environment, targets);

        KeptViewStore kept = new KeptViewStore(environment);
        titles = new Titles(environment, flow);
        ViewTree views = new ViewTree(environment, roundTrip, flow, kept, titles, new CloseModal(environment));
        preserved = new PreservedPages(environment, flow, views);
        RefusedEntries refused = new RefusedEntries();

        AccessCheck access = new AccessCheck(environment, flow);
        Guards guards = new Guards(environment, urls);
        ModalBackgrounds backgrounds = new ModalBackgrounds(environment, targets, urls, views, access);
        LoadStep load = new LoadStep(environment, loaders, views, flow);
        HistoryStep historyStep = new HistoryStep(environment, history, views, refused);
        LocationUpdates updates = new LocationUpdates(roundTrip, views, urls, history, historyStep, refused);
        NavigationReporter reporter = new NavigationReporter(environment, history);
        stock = new StockRendering(views, flow, access, preserved, historyStep, reporter);
        Blockers blockers = new Blockers(environment, calls, views, backgrounds, shared.subscribers());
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
                new Revalidation(pipeline, steps, titles),
                new Preloader(targets, access, guards, load),
                fetches,
                blockers,
                flow,
                shared.subscribers(),
                shared.submissions(),
                refused,
                shared.linkClicks(),
                wake);
        ComponentUtil.setData(environment.host(), RouterContext.class, context);
    }

    private static final class CloseModal implements SerializableRunnable {

        private static final long serialVersionUID = 1L;

        private final Environment environment;

        CloseModal(Environment environment) {
            this.environment = environment;
        }

        @Override
        public void run() {
            RouterContext.in(environment.host()).closeModal();
        }
    }
}
