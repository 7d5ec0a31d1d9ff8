package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NavigationTrigger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Navigations;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.Fragments;

/**
 * A history in the fragment of the page around it. Each of its entries is one of that page's, so the page's router does all that takes a
 * browser: it counts entries, reports Back, and returns to the entry that shows while a blocker asks.
 */
final class HashLocation implements NestedLocation {

    private static final long serialVersionUID = 1L;

    /** Added to an entry in a modal: how far back closing that goes. */
    private static final String DEPTH = "depth";

    private final Environment environment;
    private final AppUrl start;

    /** The page's fragment when this history and the page were last in step. */
    private String fragment = "";

    private @Nullable String entry;

    /** The fragment that blockers were last asked about. */
    private @Nullable String asked;

    /**
     * Whether the page was opened at a fragment that is not a path, such as a heading's. The router's first write leaves that fragment in
     * the address, unless it adds an entry.
     */
    private boolean quiet;

    HashLocation(Environment environment, AppUrl start) {
        this.environment = environment;
        this.start = start;
    }

    /** Has the router's blockers asked before the page's router accepts another fragment. */
    Blockers.Blocker blockerOf(NestedRouters.Nested nested) {
        return new Blockers.Blocker(this::objects, navigation -> ask(nested, navigation));
    }

    private boolean objects(NavigationAttempt attempt) {
        NavigationRequest next = attempt.leavesView() ? null : nextRequest();
        return next != null && own().wouldBlock(next);
    }

    private void ask(NestedRouters.Nested nested, BlockedNavigation navigation) {

        NavigationRequest next = requireNonNull(nextRequest());
        own().askBlockers(next, proceed -> {
            if (proceed) {
                RouteLocation to = pageRouter().destination();
                asked = to == null ? null : Fragments.of(to.url());
                navigation.proceed();
                // Navigate now, and not at the end of the round trip. If the blocker's dialog was opened from a modal,
                // the two must close together.
                if (!pageRouter().isRunning() && !environment.isClosed()) {
                    nested.catchUp();
                }
            } else {
                navigation.stay();
            }
        });
    }

    private @Nullable NavigationRequest nextRequest() {
        RouteLocation to = RouterViews.in(environment.host()).isBlank()
                ? null
                : pageRouter().destination();
        return to == null || isAgreed(to) ? null : requestFor(to);
    }

    /** An entry that this has not written comes from an ordinary link or from the user's typing, so it leads on from the page that shows. */
    private @Nullable NavigationRequest requestFor(RouteLocation location) {
        BrowserMessage move = message(BrowserMessage.Kind.POP, location);
        if (move == null) {
            return null;
        }
        return location.nested() == null && !location.url().fragment().isEmpty()
                ? NavigationRequest.at(move, NavigationRequest.Cause.FILL, NavigationTrigger.CLIENT_SIDE)
                : NavigationRequest.at(move, NavigationRequest.Cause.POP, NavigationTrigger.HISTORY);
    }

    @Override
    public @Nullable BrowserMessage current() {
        if (RouterViews.of(outer()).isBlank()) {
            return null;
        }
        RouteLocation location = agreeWith();
        BrowserMessage message = message(BrowserMessage.Kind.HELLO, location);
        quiet = message == null;
        return quiet ? message(BrowserMessage.Kind.HELLO, start, null) : message;
    }

    @Override
    public boolean hasMoved() {
        return page().isLive() && !isAgreed(page().state().location());
    }

    @Override
    public @Nullable NavigationRequest takeMove(BrowserHistory history) {
        NavigationRequest request = requestFor(agreeWith());
        boolean hasAsked = fragment.equals(asked);
        asked = null;
        if (request == null) {
            return null;
        }
        // If the router then stays where it is, it writes its own location back.
        history.heard(message(BrowserMessage.Kind.POP, request.url(), null));
        if (hasAsked) {
            return request.ignoringBlockers();
        }
        if (!own().wouldBlock(request)) {
            return request;
        }
        // Code has written the fragment, which is no navigation of the page's, so nobody has been asked.
        return request.goesOn() ? NavigationRequest.go(request.url(), false, request.trigger()) : request;
    }

    @Override
    public void apply(BrowserCommand command) {

        boolean push = command.write == BrowserCommand.Write.PUSH;
        if (command.write != BrowserCommand.Write.NONE && page().isLive() && (push || !quiet)) {
            int depth = switch (command.modal) {
                case NONE -> 0;
                case OPENS -> 1;
                case STAYS -> depth() + (push && depth() > 0 ? 1 : 0);
            };
            pageRouter()
                    .writeNested(
                            page(),
                            command.url,
                            command.entry + (depth == 0 ? "" : "&" + DEPTH + "=" + depth),
                            push,
                            command.debounceMillis);
            agreeWith();
        }
        quiet &= command.write == BrowserCommand.Write.NONE;
        List<Integer> moves = command.closeModal ? List.of(-depth()) : command.moves;
        moves.stream().filter(steps -> steps != 0).forEach(pageRouter()::go);
    }

    @Override
    public boolean canGoBack(int index) {
        return pageRouter().canGoBack();
    }

    @Override
    public boolean canGo(int steps) {
        throw new UnsupportedOperationException(
                "Only a memory history knows its entries. A hash history's are the browser's.");
    }

    private int depth() {
        return SearchParams.parse(Objects.requireNonNullElse(entry, ""))
                .get(DEPTH)
                .filter(text -> text.matches("\\d{1,3}"))
                .map(Integer::parseInt)
                .orElse(0);
    }

    private boolean isAgreed(RouteLocation location) {
        return fragment.equals(Fragments.of(location.url())) && Objects.equals(entry, location.nested());
    }

    private RouteLocation agreeWith() {
        RouteLocation location = page().state().location();
        fragment = Fragments.of(location.url());
        entry = location.nested();
        return location;
    }

    /** Returns null for a fragment that is no path, and so the page's own, such as that of a heading. */
    private @Nullable BrowserMessage message(BrowserMessage.Kind kind, RouteLocation location) {
        String text = Fragments.of(location.url());
        return text.isEmpty()
                ? message(kind, start, null)
                : AppUrl.tryParse(text)
                        .map(url -> message(kind, url, location.nested()))
                        .orElse(null);
    }

    private static BrowserMessage message(BrowserMessage.Kind kind, AppUrl url, @Nullable String stored) {
        return new BrowserMessage(
                kind, url, stored == null ? HistoryEntry.NONE : HistoryEntry.parse(stored), 0, 0, false, true, 0, "");
    }

    private Mount outer() {
        return requireNonNull(Routers.outer(environment));
    }

    private Page page() {
        return outer().page();
    }

    private Navigations pageRouter() {
        return Navigations.of(outer());
    }

    private Navigations own() {
        return Navigations.in(environment.host());
    }
}
