package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.function.SerializableRunnable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Navigations;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RefusedEntries;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Subscribers;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.AdmitStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Course;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.CurrentUser;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Departures;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Fetches;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.HandOverStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.HistoryStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.InputGuard;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.InterruptHandler;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LeaveStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadTracker;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LostAccess;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.MatchStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.ModalBackgrounds;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.PageLoads;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Preloader;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Revalidation;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.ShowStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.StayStep;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.StockRendering;
import org.vaadin.addons.typedrouter.navigation.internal.view.KeptViewStore;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Makes the parts of one router and connects them. A nested router shares with the page's those that belong to the UI. */
final class Wiring {

    final BrowserHistory history;
    final TargetResolver targets;
    final UrlResolver urls;
    final Titles titles;
    final ViewTree views;
    final PreservedPages preserved;
    final StockRendering stock;
    final Blockers blockers;
    final CurrentUser user;
    final Pipeline pipeline;
    final LocationUpdates updates;
    final LoadTracker loads;

    /** @param wake called when a handle is first made or used */
    Wiring(Environment environment, FlowPort flow, Browser browser, SerializableRunnable wake) {
        ViewCalls calls = ComponentUtil.getData(environment.ui(), ViewCalls.class);
        history = new BrowserHistory(environment, browser);
        LoaderRunner loaders = new LoaderRunner(environment, environment.roundTrip());
        targets = new TargetResolver(environment, flow);
        urls = new UrlResolver(environment, targets);
        Admission admission = new Admission(environment, urls, flow);

        KeptViewStore kept = new KeptViewStore(environment);
        titles = new Titles(environment, flow);
        views = new ViewTree(environment, flow, kept, titles, new CloseModal(environment));
        preserved = new PreservedPages(environment, flow, views);

        RefusedEntries refused = new RefusedEntries();
        HistoryStep historyStep = new HistoryStep(environment, history, views, refused);
        ModalBackgrounds backgrounds = new ModalBackgrounds(environment, targets, urls, views, admission);
        PageLoads pageLoads = new PageLoads(environment, loaders, views);
        stock = new StockRendering(environment, views, flow, admission, preserved, historyStep);
        MatchStep match = new MatchStep(environment, targets, urls, views, backgrounds, admission, history);
        blockers = new Blockers(environment, calls, views, backgrounds, match, Subscribers.of(environment.ui()));
        InputGuard input =
                new InputGuard(views, blockers, ComponentUtil.getData(environment.ui(), Departures.class), history);
        LostAccess lostAccess = new LostAccess(environment, admission, urls, views, blockers);
        AdmitStep admit = new AdmitStep(environment, admission, flow, views, backgrounds, preserved, lostAccess);
        ShowStep show =
                new ShowStep(environment, views, kept, calls, flow, flow, preserved, titles, historyStep, backgrounds);
        Course course = new Course(
                environment,
                match,
                blockers,
                new StayStep(environment, views, admission, backgrounds, historyStep),
                new HandOverStep(stock, backgrounds, input),
                new LeaveStep(flow, views, backgrounds),
                admit,
                new LoadStep(environment, views, pageLoads, admit, show, input, lostAccess),
                show,
                new InterruptHandler(environment, urls, admission, flow));

        user = new CurrentUser(environment, admission, views, loaders);
        Revalidation revalidation = new Revalidation(environment, admission, pageLoads, titles, input, lostAccess);
        Fetches fetches = new Fetches(environment, targets, admission, pageLoads, loaders);
        pipeline =
                new Pipeline(environment, views, urls, calls, course, stock, historyStep, revalidation, user, fetches);
        updates = new LocationUpdates(pipeline, views, urls, history, historyStep, refused);
        loads = new LoadTracker(views, pipeline, loaders);
        Preloader preloader = new Preloader(environment, targets, admission, pageLoads, pipeline);

        Component host = environment.host();
        ComponentUtil.setData(host, RouterUrls.class, new RouterUrls(environment, urls, targets, admission, user));
        ComponentUtil.setData(host, RouterViews.class, new RouterViews(environment, views, calls, kept, wake));
        ComponentUtil.setData(
                host, RouterData.class, new RouterData(environment, pipeline, loaders, loads, fetches, preloader));
        ComponentUtil.setData(
                host,
                Navigations.class,
                new Navigations(environment, views, urls, history, pipeline, updates, blockers, refused));
    }

    private static final class CloseModal implements SerializableRunnable {

        private static final long serialVersionUID = 1L;

        private final Environment environment;

        CloseModal(Environment environment) {
            this.environment = environment;
        }

        @Override
        public void run() {
            Navigations.in(environment.host()).closeModal();
        }
    }
}
