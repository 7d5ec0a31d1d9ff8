package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.Optional;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Submissions;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadTracker;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Acts on the script's messages. */
public final class BrowserInput implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewTree views;
    private final UrlResolver urls;
    private final Pipeline pipeline;
    private final LocationUpdates updates;
    private final LoadTracker loads;
    private final BrowserHistory history;
    private final FlowInput fromFlow;
    private final PreservedPages preserved;
    private final LinkClicks linkClicks;

    BrowserInput(
            Environment environment,
            ViewTree views,
            UrlResolver urls,
            Pipeline pipeline,
            LocationUpdates updates,
            LoadTracker loads,
            BrowserHistory history,
            FlowInput fromFlow,
            PreservedPages preserved,
            LinkClicks linkClicks) {
        this.environment = environment;
        this.views = views;
        this.urls = urls;
        this.pipeline = pipeline;
        this.updates = updates;
        this.loads = loads;
        this.history = history;
        this.fromFlow = fromFlow;
        this.preserved = preserved;
        this.linkClicks = linkClicks;
    }

    public void receive(BrowserMessage received) {
        BrowserMessage message = withinLimits(received);
        AppUrl url = message.url();
        if (message.kind() == BrowserMessage.Kind.HELLO && environment.isHostPage()) {
            openHostPage(message);
            return;
        }
        if (message.kind() == BrowserMessage.Kind.HELLO) {
            fromFlow.greet(message);
            return;
        }
        // The script has sent this before it learnt that the history is Flow's again.
        if (message.kind() == BrowserMessage.Kind.SYNC && !history.isInCharge()) {
            return;
        }
        fromFlow.wake();
        environment.roundTrip().schedule();
        history.heard(message);
        switch (message.kind()) {
            case REPEAT -> Submissions.of(environment.ui()).noteRepeatedClick();
            case FOLLOW -> linkClicks.follow(message.link());
            case TICK -> {}
            default -> Optional.ofNullable(url).ifPresent(to -> move(to, message));
        }
    }

    /** Another site's page has no route to navigate to. It only gets its query and fragment. */
    private void openHostPage(BrowserMessage greeting) {
        if (greeting.url() != null && views.isBlank()) {
            environment.roundTrip().schedule();
            NavigationRequest request =
                    NavigationRequest.at(greeting, NavigationRequest.Cause.LOAD, NavigationTrigger.PAGE_LOAD);
            views.showNothing(new RouteState(request.location(), Target.nowhere("/")));
            history.arrive(greeting.index(), false);
        }
    }

    private void move(AppUrl url, BrowserMessage message) {
        // A RouterLink's href is Flow's, and so a routed URL.
        boolean isRouterLink = message.kind() == BrowserMessage.Kind.LINK && message.exact();
        PublicUrls.Routed routed = isRouterLink ? new PublicUrls.Routed(url, null) : environment.toRouted(url);
        if (routed == null) {
            if (message.kind() != BrowserMessage.Kind.SYNC) {
                history.loadDocument(url);
            }
            return;
        }
        switch (message.kind()) {
            case POP ->
                pipeline.start(NavigationRequest.at(message, NavigationRequest.Cause.POP, NavigationTrigger.HISTORY)
                        .routedAs(routed));
            case SYNC -> sync(routed.url(), url, message);
            default -> follow(routed, message);
        }
    }

    private void follow(PublicUrls.Routed routed, BrowserMessage message) {
        AppUrl complete = urls.retaining(Address.of(routed.url()), views.top().state());
        NavigationTrigger trigger = message.exact() ? NavigationTrigger.ROUTER_LINK : NavigationTrigger.CLIENT_SIDE;
        NavigationRequest request = message.link().isEmpty()
                ? NavigationRequest.go(complete, message.kind() == BrowserMessage.Kind.LINK, trigger)
                : NavigationRequest.own(complete, StoredOptions.PUSH, null, trigger);
        pipeline.start(request.routedAs(new PublicUrls.Routed(complete, routed.locale())));
    }

    private void sync(AppUrl routed, AppUrl address, BrowserMessage message) {
        if (!history.overwrites(message, views.top().state().location())) {
            updates.follow(routed);
            history.writtenElsewhere(address, views.entryOf(views.top()), message.index());
        }
    }

    /** Loads a page with no help from Flow's client router, as the test kit does, whatever its mock has shown so far. */
    public void open(BrowserMessage greeting) {
        fromFlow.wake();
        if (!views.isBlank() && !preserved.isRemembered()) {
            pipeline.cancel();
            views.reset();
            loads.dropAll();
        }
        NavigationRequest request =
                NavigationRequest.at(withinLimits(greeting), NavigationRequest.Cause.LOAD, NavigationTrigger.PAGE_LOAD);
        environment.forgetEntrance();
        pipeline.start(Optional.ofNullable(environment.toRouted(request.url()))
                .map(request::routedAs)
                .orElse(request));
    }

    private BrowserMessage withinLimits(BrowserMessage message) {
        String state = message.entry().state();
        return state.isEmpty() || state.length() <= environment.app().limits().maxStateLength()
                ? message
                : message.withoutState();
    }
}
