package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Arrival;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.LocaleWatcher;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.StockRendering;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Acts on the navigations that Flow begins: takes over those that involve something of the router's, and follows the
 * others. Until the router is first needed in a UI, it only remembers the last one.
 */
public final class FlowInput implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final NavigationRequest NONE =
            NavigationRequest.go(AppUrl.parse("/"), false, NavigationTrigger.PROGRAMMATIC);

    private final Environment environment;
    private final ViewTree views;
    private final TargetResolver targets;
    private final UrlResolver urls;
    private final Pipeline pipeline;
    private final LocationUpdates updates;
    private final BrowserHistory history;
    private final StockRendering stock;
    private final Blockers blockers;
    private boolean awake;

    /** What the script said of the navigation that Flow's client router is about to ask for. */
    private @Nullable BrowserMessage hello;

    private boolean greeted;

    /** The navigation that Flow is running, and the URL that it routes by. */
    private NavigationRequest request = NONE;

    private AppUrl routed = request.url();
    private transient Interrupt.@Nullable Forward forward;

    /** Whether it is one that the router has handed to Flow's renderer. */
    private boolean handedOver;

    /** Whether it leads to a URL that this document cannot show. */
    private transient boolean elsewhere;

    /** Whether the path that Flow was given differs from the routed path, or the address has to change to another language. */
    private transient boolean translated;

    /** What Flow is building or has last shown. */
    private StockRendering.@Nullable Build last;

    private boolean building;

    /** Whether the response to what Flow has last shown is still to be sent. */
    private boolean unanswered;

    FlowInput(
            Environment environment,
            ViewTree views,
            TargetResolver targets,
            UrlResolver urls,
            Pipeline pipeline,
            LocationUpdates updates,
            BrowserHistory history,
            StockRendering stock,
            Blockers blockers) {
        this.environment = environment;
        this.views = views;
        this.targets = targets;
        this.urls = urls;
        this.pipeline = pipeline;
        this.updates = updates;
        this.history = history;
        this.stock = stock;
        this.blockers = blockers;
    }

    public boolean isAwake() {
        return awake;
    }

    /** Catches up with Flow, if this is the first use of the router. */
    void wake() {
        if (!awake) {
            awake = true;
            if (last != null) {
                stock.expect(last);
                if (!building) {
                    stock.shown(this::followEntry);
                }
            }
            history.start();
            LocaleWatcher.watch(environment.ui(), environment.roundTrip()::routeChanged);
        }
    }

    void greet(BrowserMessage message) {
        hello = message;
        boolean first = !greeted;
        greeted = true;
        AppUrl url = message.url();
        if (url != null) {
            Arrival.of(environment.ui()).withServerRoute(url.path()).keepIn(environment.ui());
        }
        if (!first || url == null || !message.exact()) {
            return;
        }
        // With eagerServerLoad the page has come with the document, from a query whose order Flow has lost.
        Page top = views.top();
        PublicUrls.Routed read = views.isBlank() ? null : environment.toRouted(url);
        if (read != null && isSamePlace(read.url(), top.state().location().address())) {
            hello = null;
            HistoryEntry entry = message.entry();
            if (!entry.visit().isEmpty() && entry.routed() == null && entry.background() == null) {
                updates.continueVisit(entry.visit());
            }
            // The script reports the fragment later. Only a hash router needs it now, as its location is there.
            boolean hashIsRouted = top.state().location().nested() != null;
            updates.follow(hashIsRouted ? read.url() : read.url().withFragment(""));
            history.writtenElsewhere(hashIsRouted ? url : url.withFragment(""), views.entryOf(top), message.index());
            history.keepAddress();
            PublicUrls.Routed kept = LoginLanguage.applyTo(read, environment);
            environment.enterLanguage(kept.equals(read) ? null : kept.locale(), false);
        }
    }

    /** Flow begins a navigation. */
    public void begins(AppUrl url, NavigationTrigger trigger) {
        BrowserMessage greeting =
                trigger == NavigationTrigger.UI_NAVIGATE || trigger == NavigationTrigger.REFRESH_ROUTE ? null : hello;
        hello = null;
        forward = null;
        handedOver = false;
        routed = url;
        if (!awake && mustFollowAll()) {
            wake();
        }
        boolean first = (awake ? views.isBlank() : last == null) && !pipeline.isRunning() && !building;
        if (greeting != null && greeting.url() != null && isAddressOf(greeting.url(), url)) {
            request = NavigationRequest.at(
                    greeting,
                    first
                            ? NavigationRequest.Cause.LOAD
                            : greeting.exact() ? NavigationRequest.Cause.POP : NavigationRequest.Cause.FILL,
                    trigger);
        } else if (first) {
            request = NavigationRequest.of(
                    url, NavigationRequest.Cause.LOAD, HistoryEntry.NONE, trigger, Rebuild.NOTHING);
        } else if (trigger == NavigationTrigger.REFRESH_ROUTE) {
            Page top = views.top();
            request = NavigationRequest.of(
                    awake ? top.state().location().address() : url,
                    NavigationRequest.Cause.REFRESH,
                    views.entryOf(top),
                    trigger,
                    Rebuild.NOTHING);
        } else {
            request = NavigationRequest.go(url, trigger == NavigationTrigger.UI_NAVIGATE, trigger);
        }
        elsewhere = false;
        translated = false;
        boolean fromAddressBar = first
                ? trigger != NavigationTrigger.UI_NAVIGATE
                : trigger == NavigationTrigger.HISTORY || trigger == NavigationTrigger.CLIENT_SIDE;
        if (fromAddressBar && rewrites()) {
            readAddress(first);
        }
    }

    /** The script may have taken the language's prefix from what Flow has got. */
    private boolean isAddressOf(AppUrl address, AppUrl flows) {
        return isSamePath(address, flows)
                || (rewrites()
                        && environment.table().publicUrls().prefixes().stream()
                                .anyMatch(prefix -> isSamePath(address, flows.withPath("/" + prefix + flows.path()))));
    }

    private void readAddress(boolean first) {
        AppUrl address = request.url();
        PublicUrls.Routed read = environment.toRouted(address);
        elsewhere = read == null && !first;
        translated = true;
        if (read != null) {
            request = request.routedAs(first ? LoginLanguage.applyTo(read, environment) : read);
            environment.enterLanguage(first ? request.language() : null, true);
            Locale language = Objects.requireNonNullElse(read.locale(), environment.locale());
            translated = !isSamePath(read.url(), routed)
                    || !environment.table().publicUrls().areAlike(language, environment.locale())
                    // A client-side view has no address with a prefix.
                    || (!isSamePath(read.url(), address) && targets.resolve(routed.path(), false) == null);
        }
        routed = translated ? request.url() : routed;
    }

    /** Tells whether the navigation that Flow has begun leads to another path or language than Flow was given. */
    public boolean isTranslated() {
        return translated;
    }

    /** Tells whether public URLs can differ from routed ones. */
    public boolean rewrites() {
        return environment.app().rewrites();
    }

    private boolean hasOtherPublicUrl(AppUrl url) {
        return rewrites() && (translated || !environment.flowCanSpell(url));
    }

    /** Flow's renderer begins what the router has handed to it. */
    public void beginsHandedOver(AppUrl url) {
        forward = null;
        handedOver = true;
        translated = false;
        routed = url;
        request = NavigationRequest.go(url, false, NavigationTrigger.PROGRAMMATIC);
    }

    /** A listener has forwarded or rerouted the navigation. */
    public void redirected(AppUrl url, boolean keepsUrl) {
        settleForward();
        forward = new Interrupt.Forward(url, keepsUrl);
        if (!keepsUrl && !handedOver) {
            history.flowWrote(url, false);
        }
    }

    private void settleForward() {
        if (forward != null) {
            request = request.forwarded(forward, routed);
            routed = forward.url;
            forward = null;
        }
    }

    private boolean mustFollowAll() {
        RouterApp app = environment.app();
        return app.settings().scrollAndFocusEverywhere()
                || app.rewrites()
                || (app.hasRoutes()
                        && (!app.settings().listeners().isEmpty()
                                || !app.table().retainedKeys().isEmpty()
                                || !app.table().retainedRecords().isEmpty()));
    }

    /**
     * Tells whether the router must run the navigation.
     *
     * @param found the stock route that Flow has found, or null if it has found none
     */
    public boolean mustTakeOver(@Nullable Target found) {
        boolean masked = request.entry().routed() != null && request.cause() != NavigationRequest.Cause.REFRESH;
        AppUrl url = forward == null ? routed : forward.url;
        if (pipeline.isRunning()
                || hasOtherPublicUrl(url)
                || (forward == null && (masked || views.modal() != null || blockers.anyShowing()))) {
            return true;
        }
        if (found == null) {
            Target target = environment.app().hasRoutes() ? targets.resolve(url.path(), false) : null;
            return target != null && !target.isStock();
        }
        return !isStock(url, found)
                || (forward == null && !withRetainedKeys().equals(request.url()))
                || !stock.isForFlow(RouteState.of(url, found));
    }

    private boolean isStock(AppUrl url, Target found) {
        return !environment.app().hasRoutes() || targets.resolve(url.path(), found) == found;
    }

    private AppUrl withRetainedKeys() {
        return request.goesOn() && awake
                ? urls.retaining(Address.of(request.url()), views.top().state())
                : request.url();
    }

    /** Runs the navigation, and returns the HTTP status. */
    public int takeOver(@Nullable Target found, Rebuild rebuild) {
        if (forward != null) {
            return takeUp(forward);
        }
        NavigationRequest taken = request;
        beginTakeOver();
        if (elsewhere) {
            history.loadDocument(taken.url());
            environment.roundTrip().schedule();
            return 200;
        }
        if (taken.cause() == NavigationRequest.Cause.REFRESH && !pipeline.isRunning()) {
            return pipeline.refresh(taken.trigger(), rebuild);
        }
        boolean asFound = found != null
                && (!hasOtherPublicUrl(routed) || taken.trigger() == NavigationTrigger.UI_NAVIGATE)
                && taken.entry().routed() == null
                && isStock(routed, found);
        taken = taken.withUrl(withRetainedKeys())
                .withFound(asFound ? found : null)
                .withRendering(taken.trigger(), rebuild);
        request = NONE;
        routed = NONE.url();
        return pipeline.start(taken);
    }

    /** Runs the navigation from a redirect on, and returns the HTTP status. */
    public int takeUp(Interrupt redirect) {
        RouteState from =
                last != null && building ? last.state() : RouteState.of(routed, Target.nowhere(routed.path()));
        beginTakeOver();
        return pipeline.takeUp(request, from, redirect);
    }

    /**
     * Ends the navigation with the not-found view, and returns the HTTP status. The address stays as it is, since the
     * path may be one that no browser can hold.
     */
    public int refuse(NavigationTrigger trigger) {
        wake();
        building = false;
        Page top = views.top();
        AppUrl address = top.state().location().address();
        boolean blank = views.isBlank();
        if (blank) {
            history.followFlow(address, 0, true);
        }
        return pipeline.refuse(NavigationRequest.of(
                address,
                blank ? NavigationRequest.Cause.LOAD : NavigationRequest.Cause.GO,
                views.entryOf(top),
                trigger,
                Rebuild.NOTHING));
    }

    private void beginTakeOver() {
        wake();
        building = false;
        if (request.index() >= 0) {
            history.keepAddress();
        } else if (request.cause() == NavigationRequest.Cause.LOAD) {
            history.followFlow(environment.toPublic(request.url()), 0, true);
        }
    }

    /**
     * Flow is about to build views.
     *
     * @param error why, if they are an error view and its layouts
     */
    public void builds(Target target, @Nullable Throwable error, boolean denied) {
        if (forward == null && error == null && request.trigger() == NavigationTrigger.UI_NAVIGATE) {
            history.flowWrote(request.url(), true);
        }
        settleForward();
        if (request.index() >= 0
                && request.trigger() != NavigationTrigger.PROGRAMMATIC
                && !request.url().path().equals(routed.path())) {
            // Flow corrects the address, as when it has a trailing slash.
            request = NavigationRequest.of(
                    routed, request.cause(), HistoryEntry.NONE, request.trigger(), Rebuild.NOTHING);
        }
        boolean refreshed = awake && request.trigger() == NavigationTrigger.REFRESH_ROUTE && !views.isBlank();
        RouteState state = new RouteState(refreshed ? views.top().state().location() : request.location(), target);
        last = new StockRendering.Build(request, error == null ? state : state.withError(error), denied);
        building = true;
        if (awake) {
            stock.building(last, handedOver, pipeline);
        }
    }

    /**
     * Flow has put the views in place.
     *
     * @param placeholder whether they only stand in for a client-side view, or for the not-found view that follows
     */
    public void showed(boolean placeholder) {
        building = false;
        if (awake) {
            unanswered = true;
            stock.shown(this::followEntry);
            if (!placeholder) {
                stock.finish(requireNonNull(last).denied());
            }
        } else if (!unanswered) {
            unanswered = true;
            UI ui = environment.ui();
            ui.beforeClientResponse(ui, context -> unanswered = false);
        }
    }

    private void followEntry() {
        NavigationRequest shown = requireNonNull(last).request();
        if (shown.cause() == NavigationRequest.Cause.LOAD
                && shown.index() >= 0
                && shown.trigger() != NavigationTrigger.PROGRAMMATIC
                && unanswered) {
            history.followLoad(shown.index());
        } else if (shown.cause() != NavigationRequest.Cause.REFRESH || history.isFlowsAlone(false)) {
            history.followFlow(
                    environment.toPublic(shown.url()),
                    shown.index(),
                    unanswered && shown.cause() != NavigationRequest.Cause.REFRESH);
        }
        history.setAction(shown.action());
    }

    private static boolean isSamePath(AppUrl one, AppUrl other) {
        return TargetResolver.canonical(one.path()).equals(TargetResolver.canonical(other.path()));
    }

    private static boolean isSamePlace(AppUrl one, AppUrl other) {
        return one.path().equals(other.path())
                && one.search().sorted().equals(other.search().sorted());
    }
}
