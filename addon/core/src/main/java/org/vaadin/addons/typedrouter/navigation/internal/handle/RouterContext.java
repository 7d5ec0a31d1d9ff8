package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Signals;
import org.vaadin.addons.typedrouter.navigation.internal.history.History;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Fetches;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Preloader;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Revalidation;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.KeptViewStore;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.DestinationValues;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What handles and components can reach of their router. It is stored on the component that the router shows its pages in. */
public final class RouterContext implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final RoundTrip roundTrip;
    private final History history;
    private final LoaderRunner loaders;
    private final TargetResolver targets;
    private final UrlResolver urls;
    private final ViewTree views;
    private final ViewCalls calls;
    private final KeptViewStore kept;
    private final Pipeline pipeline;
    private final LocationUpdates updates;
    private final Revalidation revalidation;
    private final Preloader preloader;
    private final Fetches fetches;
    private final Blockers blockers;
    private final Signals signals;
    private final Subscribers subscribers;
    private final Submissions submissions;
    private final RefusedEntries refusedEntries;
    private final LinkClicks linkClicks;
    private final SerializableRunnable wake;

    public RouterContext(
            Environment environment,
            RoundTrip roundTrip,
            History history,
            LoaderRunner loaders,
            TargetResolver targets,
            UrlResolver urls,
            ViewTree views,
            ViewCalls calls,
            KeptViewStore kept,
            Pipeline pipeline,
            LocationUpdates updates,
            Revalidation revalidation,
            Preloader preloader,
            Fetches fetches,
            Blockers blockers,
            Signals signals,
            Subscribers subscribers,
            Submissions submissions,
            RefusedEntries refusedEntries,
            LinkClicks linkClicks,
            SerializableRunnable wake) {
        this.environment = environment;
        this.roundTrip = roundTrip;
        this.history = history;
        this.loaders = loaders;
        this.targets = targets;
        this.urls = urls;
        this.views = views;
        this.calls = calls;
        this.kept = kept;
        this.pipeline = pipeline;
        this.updates = updates;
        this.revalidation = revalidation;
        this.preloader = preloader;
        this.fetches = fetches;
        this.blockers = blockers;
        this.signals = signals;
        this.subscribers = subscribers;
        this.submissions = submissions;
        this.refusedEntries = refusedEntries;
        this.linkClicks = linkClicks;
        this.wake = wake;
    }

    public Environment environment() {
        return environment;
    }

    public RoundTrip roundTrip() {
        return roundTrip;
    }

    public History history() {
        return history;
    }

    public LoaderRunner loaders() {
        return loaders;
    }

    public TargetResolver targets() {
        return targets;
    }

    public UrlResolver urls() {
        return urls;
    }

    public ViewTree views() {
        return views;
    }

    public ViewCalls calls() {
        return calls;
    }

    public KeptViewStore kept() {
        return kept;
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public LocationUpdates updates() {
        return updates;
    }

    public Revalidation revalidation() {
        return revalidation;
    }

    public Preloader preloader() {
        return preloader;
    }

    public Fetches fetches() {
        return fetches;
    }

    public Blockers blockers() {
        return blockers;
    }

    Signals signals() {
        return signals;
    }

    public Subscribers subscribers() {
        return subscribers;
    }

    public Submissions submissions() {
        return submissions;
    }

    public RefusedEntries refusedEntries() {
        return refusedEntries;
    }

    public LinkClicks linkClicks() {
        return linkClicks;
    }

    public static RouterContext of(Mount mount) {
        return in(mount.page().environment().host());
    }

    /** Returns the router of a UI, which from now on follows what Flow shows. */
    public static RouterContext woken(UI ui) {
        RouterContext router = in(ui);
        router.environment.checkLock();
        router.wake.run();
        return router;
    }

    /** Returns the router that shows its pages in a frame, which from now on shows one. */
    static RouterContext woken(RouterFrame frame) {
        RouterContext router = in(frame);
        router.wake.run();
        return router;
    }

    /** Returns the view whose code a router of the UI is running, or null. */
    public static @Nullable Mount acting(UI ui) {
        RouterContext router = ComponentUtil.getData(ui, RouterContext.class);
        return router == null ? null : router.calls.running();
    }

    /** Returns the view that this router stands in, or null if it is the page's own. */
    public @Nullable Mount outer() {
        return environment.isNested()
                ? Owner.of(environment.host().getParent().orElseThrow()).mount()
                : null;
    }

    /** Goes from a view out to that of the first router which meets a condition, or else to the page's. */
    public static Mount outward(Mount from, Predicate<RouterContext> wanted) {
        Mount mount = from;
        while (mount.page().environment().isNested() && !wanted.test(of(mount))) {
            mount = requireNonNull(of(mount).outer());
        }
        return mount;
    }

    /** Goes from a view out to that of the nearest router which has a destination. */
    public static Mount having(Destination destination, Mount from) {
        requireNonNull(destination, "destination");
        return outward(from, router -> router.table().has(DestinationValues.typeOf(destination)));
    }

    /** Returns the page's router, and then the nested ones that are attached. */
    public List<RouterContext> all() {
        List<NestedRouters.Nested> nested = NestedRouters.of(environment.ui());
        RouterContext page = environment.isNested() ? in(environment.ui()) : this;
        return nested.isEmpty()
                ? List.of(page)
                : Stream.concat(Stream.of(page), nested.stream().map(NestedRouters.Nested::context))
                        .toList();
    }

    /** Data does not belong to one router, so this concerns all of the UI. */
    public void invalidate(Invalidation which) {
        all().forEach(router -> router.revalidation.invalidate(which));
        roundTrip.routeChanged();
    }

    public static RouterContext in(Component host) {
        RouterContext router = ComponentUtil.getData(host, RouterContext.class);
        if (router == null) {
            throw notSetUp();
        }
        return router;
    }

    public static IllegalStateException notSetUp() {
        return new IllegalStateException(
                "Typed Router has not been set up for this UI. In a test, make the UI through a"
                        + " VaadinService that runs its UI init listeners, as Karibu and Vaadin's browserless tests do.");
    }

    public static IllegalStateException hasNoRoutes() {
        return new IllegalStateException(
                "The page that an exported web component is embedded in has no routes of this application."
                        + " Put the component's views in a NestedRouter, or use Link.external.");
    }

    public RouterApp app() {
        return environment.app();
    }

    public RouteTable table() {
        return environment.table();
    }

    /** Returns what an anchor to a routed URL has as its {@code href}. */
    public String href(AppUrl url) {
        return Hrefs.of(url, this);
    }

    /** Navigates for a view. */
    public void navigate(Mount mount, Address address, StoredOptions options, NavigationTrigger trigger) {
        AppUrl url = urls.complete(
                address, mount.page().isLive() ? mount.state() : views.top().state(), options);
        if (environment.isHostPage() && !url.path().equals("/")) {
            throw hasNoRoutes();
        }
        AppUrl mask = urls.mask(mount.state(), mount.level(), options);
        if (mayMove(mount)) {
            pipeline.start(NavigationRequest.own(url, options, mask, trigger));
        }
    }

    /** A view that has been left can still navigate until the end of that round trip. */
    boolean mayMove(Mount mount) {
        return !environment.isClosed() && (mount.page().isLive() || mount.page().wasLeftIn(roundTrip.number()));
    }

    public void closeModal() {
        environment.checkLock();
        Page modal = views.modal();
        RouteLocation page = views.page().state().location();
        if (modal != null && modal.state().location().opened()) {
            history.closeModal();
            roundTrip.schedule();
        } else if (modal != null) {
            pipeline.start(NavigationRequest.own(
                    page.url(), StoredOptions.REPLACE, page.mask(), NavigationTrigger.UI_NAVIGATE));
        }
    }

    /** Starts the loaders of a URL ahead of a click. Outside a request there is no user to ask access control about, so nothing is done. */
    public void preload(Mount from, AppUrl url) {
        if (from.page().isLive() && roundTrip.isInRequest()) {
            preloader.preload(url);
        }
    }

    /** Tells whether a link to a URL preloads on intent, unless it is told otherwise. */
    public boolean preloadsByDefault(AppUrl url) {
        Target target = environment.settings().preloadOnIntent() ? targets.resolve(url.path(), false) : null;
        return target != null && target.hasLoaders();
    }

    public NavigationStatus status() {
        if (submissions.anyRunning()) {
            return NavigationStatus.SUBMITTING;
        }
        for (RouterContext router : environment.isNested() ? List.of(this) : all()) {
            if (router.pipeline.awaitsLoaders() || !router.runningLoads().isEmpty()) {
                return NavigationStatus.LOADING;
            }
        }
        return NavigationStatus.IDLE;
    }

    /** Returns the loads whose results a page is waiting for. */
    public List<Load> runningLoads() {
        List<Load> running = new ArrayList<>(0);
        for (LoaderData data : pipeline.dataInUse()) {
            if (!data.isUnloaded()) {
                data.running().forEach(running::add);
            }
        }
        return running;
    }

    /**
     * Asks access control about a link's URL. Outside a request there is no user to ask about, so the last answer stands,
     * and a request follows in which subscriptions are looked at again.
     */
    public boolean canAccess(AppUrl url, boolean lastAnswer) {
        if (preloader.controlsAccess() && !roundTrip.isInRequest()) {
            roundTrip.wantRequest();
            return lastAnswer;
        }
        return preloader.canAccess(url);
    }
}
