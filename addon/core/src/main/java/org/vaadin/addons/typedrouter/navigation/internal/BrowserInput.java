package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.Optional;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Acts on the script's messages. */
public final class BrowserInput implements Serializable {

    private static final long serialVersionUID = 1L;

    private final RouterContext router;
    private final BrowserHistory history;
    private final FlowInput fromFlow;
    private final PreservedPages preserved;

    BrowserInput(RouterContext router, BrowserHistory history, FlowInput fromFlow, PreservedPages preserved) {
        this.router = router;
        this.history = history;
        this.fromFlow = fromFlow;
        this.preserved = preserved;
    }

    public void receive(BrowserMessage received) {
        BrowserMessage message = withinLimits(received);
        AppUrl url = message.url();
        if (message.kind() == BrowserMessage.Kind.HELLO && router.environment().isHostPage()) {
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
        router.roundTrip().schedule();
        history.heard(message);
        switch (message.kind()) {
            case REPEAT -> router.submissions().noteRepeatedClick();
            case FOLLOW -> router.linkClicks().follow(message.link());
            case TICK -> {}
            default -> Optional.ofNullable(url).ifPresent(to -> move(to, message));
        }
    }

    /** Another site's page has no route to navigate to. It only gets its query and fragment. */
    private void openHostPage(BrowserMessage greeting) {
        if (greeting.url() != null && router.views().isBlank()) {
            router.roundTrip().schedule();
            NavigationRequest request =
                    NavigationRequest.at(greeting, NavigationRequest.Cause.LOAD, NavigationTrigger.PAGE_LOAD);
            router.views().showNothing(new RouteState(request.location(), Target.nowhere("/")));
            history.arrive(greeting.index(), false);
        }
    }

    private void move(AppUrl url, BrowserMessage message) {
        // A RouterLink's href is Flow's, and so a routed URL.
        boolean isRouterLink = message.kind() == BrowserMessage.Kind.LINK && message.exact();
        PublicUrls.Routed routed = isRouterLink
                ? new PublicUrls.Routed(url, null)
                : router.environment().toRouted(url);
        if (routed == null) {
            if (message.kind() != BrowserMessage.Kind.SYNC) {
                history.loadDocument(url);
            }
            return;
        }
        switch (message.kind()) {
            case POP ->
                router.pipeline()
                        .start(NavigationRequest.at(message, NavigationRequest.Cause.POP, NavigationTrigger.HISTORY)
                                .routedAs(routed));
            case SYNC -> sync(routed.url(), url, message);
            default -> follow(routed, message);
        }
    }

    private void follow(PublicUrls.Routed routed, BrowserMessage message) {
        AppUrl complete = router.urls()
                .retaining(Address.of(routed.url()), router.views().top().state());
        NavigationTrigger trigger = message.exact() ? NavigationTrigger.ROUTER_LINK : NavigationTrigger.CLIENT_SIDE;
        NavigationRequest request = message.link().isEmpty()
                ? NavigationRequest.go(complete, message.kind() == BrowserMessage.Kind.LINK, trigger)
                : NavigationRequest.own(complete, StoredOptions.PUSH, null, trigger);
        router.pipeline().start(request.routedAs(new PublicUrls.Routed(complete, routed.locale())));
    }

    private void sync(AppUrl routed, AppUrl address, BrowserMessage message) {
        if (!history.overwrites(message, router.views().top().state().location())) {
            router.updates().follow(routed);
            history.writtenElsewhere(
                    address, router.views().entryOf(router.views().top()), message.index());
        }
    }

    /** Loads a page with no help from Flow's client router, as the test kit does, whatever its mock has shown so far. */
    public void open(BrowserMessage greeting) {
        fromFlow.wake();
        if (!router.views().isBlank() && !preserved.isRemembered()) {
            router.pipeline().cancel();
            router.views().reset();
            router.loaders().invalidate();
        }
        NavigationRequest request =
                NavigationRequest.at(withinLimits(greeting), NavigationRequest.Cause.LOAD, NavigationTrigger.PAGE_LOAD);
        router.environment().forgetEntrance();
        router.pipeline()
                .start(Optional.ofNullable(router.environment().toRouted(request.url()))
                        .map(request::routedAs)
                        .orElse(request));
    }

    private BrowserMessage withinLimits(BrowserMessage message) {
        String state = message.entry().state();
        return state.isEmpty() || state.length() <= router.app().limits().maxStateLength()
                ? message
                : message.withoutState();
    }
}
