package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * How navigations reach the router from outside: as the script's messages, from Flow's gate, or as something that Flow
 * has rendered by itself.
 */
public final class Arrivals implements Serializable {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;

    /** What the script said of the navigation that Flow's client router is about to ask for. */
    private @Nullable BrowserMessage hello;

    /** What Flow is rendering or has last rendered by itself. */
    private @Nullable Sighting sighting;

    private boolean flowIsBuilding;

    private record Sighting(
            AppUrl url, Target target, @Nullable BrowserMessage hello) implements Serializable {}

    Arrivals(UiRouter router) {
        this.router = router;
    }

    public void receive(BrowserMessage received) {
        BrowserMessage message = withinLimits(received);
        if (message.kind() == BrowserMessage.Kind.HELLO) {
            greet(message);
            return;
        }
        if (!router.isUsed()) {
            return;
        }
        router.roundTrips.heardFromBrowser();
        router.addressBar.heard(message);
        AppUrl url = message.url();
        if (message.kind() == BrowserMessage.Kind.REPEAT) {
            router.submissions.repeatedClick = true;
        } else if (message.kind() == BrowserMessage.Kind.FOLLOW) {
            router.linkClicks.follow(message.link());
        } else if (url != null && message.kind() == BrowserMessage.Kind.POP) {
            router.trips.start(arrival(url, message, Request.Cause.POP, NavigationTrigger.HISTORY));
        } else if (url != null && message.kind() == BrowserMessage.Kind.SYNC) {
            if (!router.addressBar.overwrites(message)) {
                router.writes.sync(url, message.index());
            }
        } else if (url != null && message.kind() != BrowserMessage.Kind.TICK) {
            go(
                    url,
                    message.kind() == BrowserMessage.Kind.LINK,
                    message.exact() ? NavigationTrigger.ROUTER_LINK : NavigationTrigger.CLIENT_SIDE);
        }
    }

    private BrowserMessage withinLimits(BrowserMessage message) {
        String state = message.entry().state();
        return state.isEmpty() || state.length() <= router.app().limits().maxStateLength()
                ? message
                : message.withoutState();
    }

    private void greet(BrowserMessage message) {
        AppUrl url = message.url();
        if (router.stage.blank) {
            hello = message;
        } else if (url != null
                && message.exact()
                && isSamePlace(url, router.stage.top().address())) {
            // The page was rendered with the document, from a query whose order Flow had lost.
            router.writes.sync(url.withFragment(""), message.index());
        }
    }

    /** Tells whether the router is to run a navigation that Flow has begun. */
    public boolean wants(List<Class<? extends Component>> chain) {
        return router.isUsed() || router.app().hasRoutes() || router.preserved.isResponsibleFor(chain);
    }

    /** Runs a navigation that Flow has begun, and returns the HTTP status. */
    public int takeOver(AppUrl url, NavigationTrigger trigger, Request.Rebuild rebuild) {
        boolean forwarded = flowIsBuilding;
        endFlowsNavigation();
        BrowserMessage greeting = takeHello(url);
        if (greeting != null) {
            return router.trips.start(arrival(requireNonNull(greeting.url()), greeting, Request.Cause.LOAD, trigger));
        }
        if (router.stage.blank && !router.trips.isRunning()) {
            if (!forwarded) {
                router.addressBar.unsure(url);
            }
            return router.trips.start(Request.of(url, Request.Cause.LOAD, HistoryEntry.NONE, trigger, rebuild));
        }
        if (trigger == NavigationTrigger.REFRESH_ROUTE) {
            return router.refresh(trigger, rebuild);
        }
        return go(url, trigger == NavigationTrigger.UI_NAVIGATE, trigger);
    }

    /**
     * Ends a navigation that Flow has begun with the not-found view, and returns the HTTP status. The address stays as it
     * is, since the path may be one that no browser can hold.
     */
    public int refuse(NavigationTrigger trigger) {
        endFlowsNavigation();
        hello = null;
        Screen top = router.stage.top();
        if (router.stage.blank) {
            router.addressBar.unsure(top.address());
        }
        return router.trips.refuse(Request.of(
                top.address(),
                router.stage.blank ? Request.Cause.LOAD : Request.Cause.GO,
                router.addressBar.entryOf(top),
                trigger,
                Request.Rebuild.NOTHING));
    }

    private void endFlowsNavigation() {
        flowIsBuilding = false;
        router.stage.incoming = null;
        router.use();
        router.takeOverBrowser();
    }

    /** Loads a page with no help from Flow's client router, as the test kit does, whatever its mock has shown so far. */
    public void open(BrowserMessage greeting) {
        router.use().takeOverBrowser();
        if (!router.stage.blank && !router.preserved.isRemembered()) {
            router.trips.cancel();
            router.stage.show(new Screen(router, AppUrl.parse("/"), Target.nowhere("/")), false);
            router.stage.blank = true;
            router.kept.clear();
            router.loads().invalidate();
        }
        router.trips.start(arrival(
                requireNonNull(greeting.url()),
                withinLimits(greeting),
                Request.Cause.LOAD,
                NavigationTrigger.PAGE_LOAD));
    }

    private int go(AppUrl url, boolean push, NavigationTrigger trigger) {
        AppUrl complete = router.addresses.retaining(
                Address.of(url), router.stage.top().url().search());
        return router.trips.start(Request.go(complete, push ? Move.PUSH : Move.REPLACE, null, trigger));
    }

    private static Request arrival(AppUrl url, BrowserMessage message, Request.Cause cause, NavigationTrigger trigger) {
        return new Request(
                url,
                cause,
                Move.REPLACE,
                message.entry(),
                trigger,
                Request.Rebuild.NOTHING,
                message.index(),
                message.back());
    }

    /** Flow is about to build views by itself. */
    public void flowBuilds(AppUrl url, Target target) {
        sighting = new Sighting(url, target, takeHello(url));
        flowIsBuilding = true;
        if (router.isUsed()) {
            router.trips.cancel();
            router.stage.dropModal();
            router.stage.incoming = screenOf(sighting);
        }
    }

    /** Flow has shown views by itself. */
    public void flowShowed() {
        boolean built = flowIsBuilding;
        flowIsBuilding = false;
        if (built && router.isUsed()) {
            adopt();
        }
    }

    /** Catches up with Flow when the first handle of a UI is made. */
    void catchUp() {
        if (sighting != null) {
            router.stage.incoming = screenOf(sighting);
            if (!flowIsBuilding) {
                adopt();
            }
        }
    }

    private Screen screenOf(Sighting seen) {
        BrowserMessage greeting = seen.hello();
        Screen screen =
                new Screen(router, greeting == null ? seen.url() : requireNonNull(greeting.url()), seen.target());
        screen.state = greeting == null ? "" : greeting.entry().state();
        screen.visit = greeting == null || greeting.entry().visit().isEmpty()
                ? UiRouter.newId()
                : greeting.entry().visit();
        List<Component> showing = flowChain();
        for (Class<? extends Component> type : seen.target().stockChain()) {
            Component instance =
                    showing.stream().filter(type::isInstance).findFirst().orElse(null);
            Mount mount = instance == null ? null : Mount.of(instance);
            if (mount == null || !mount.hasInstance()) {
                mount = new Mount(type, screen, screen.mounts.size());
                Optional.ofNullable(instance).ifPresent(mount::bind);
            }
            mount.reserve(screen, screen.mounts.size());
            screen.mounts.add(mount);
        }
        return screen;
    }

    private void adopt() {
        Sighting seen = requireNonNull(sighting);
        Screen screen = router.stage.incoming == null ? screenOf(seen) : router.stage.incoming;
        List<Component> showing = flowChain();
        if (showing.size() != screen.mounts.size()) {
            router.stage.incoming = null;
            return;
        }
        for (int level = 0; level < showing.size(); level++) {
            screen.mounts.get(level).bind(showing.get(showing.size() - 1 - level));
        }
        router.stage.adopt(screen);
        router.takeOverBrowser();
        router.preserved.remember(screen);
        BrowserMessage greeting = seen.hello();
        AppUrl arrived = greeting == null ? seen.url() : requireNonNull(greeting.url());
        // Only while Flow's navigation is still being answered is the browser known to be where it said.
        if (greeting != null && greeting.exact() && !router.flowHasAnswered) {
            router.addressBar.standsAt(greeting.index());
            router.addressBar.scroll(BrowserCommand.Scroll.RESTORE, null);
        } else {
            router.addressBar.unsure(arrived);
            router.addressBar.startsAt(greeting == null ? 0 : greeting.index(), !router.flowHasAnswered);
        }
        sighting = null;
        router.changed();
    }

    private List<Component> flowChain() {
        return router.ui.getActiveRouterTargetsChain().stream()
                .map(Component.class::cast)
                .toList();
    }

    private @Nullable BrowserMessage takeHello(AppUrl url) {
        BrowserMessage greeting = hello;
        hello = null;
        return greeting != null
                        && greeting.url() != null
                        && Resolver.canonical(greeting.url().path()).equals(Resolver.canonical(url.path()))
                ? greeting
                : null;
    }

    private static boolean isSamePlace(AppUrl one, AppUrl other) {
        return one.path().equals(other.path())
                && one.search().sorted().equals(other.search().sorted());
    }
}
