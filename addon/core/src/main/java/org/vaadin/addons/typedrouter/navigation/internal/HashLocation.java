package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NavigationTrigger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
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

    private final AppUrl start;

    /** What the page had when the two last agreed. */
    private String fragment = "";

    private @Nullable String entry;

    /** The fragment that blockers were last asked about. */
    private @Nullable String asked;

    /** Whether the page was opened at a fragment of its own, which only the user's next step is to replace. */
    private boolean quiet;

    HashLocation(AppUrl start) {
        this.start = start;
    }

    /** Has the router's blockers asked before the page's router accepts another fragment. */
    Blockers.Blocker blockerOf(NestedRouters.Nested nested) {
        return new Blockers.Blocker(
                attempt -> objects(nested.context(), attempt), navigation -> ask(nested, navigation));
    }

    private boolean objects(RouterContext router, NavigationAttempt attempt) {
        NavigationRequest next = attempt.leavesView() ? null : nextRequest(router);
        return next != null && router.blockers().anyHolds(router.pipeline().concernsOf(next), next.url());
    }

    private void ask(NestedRouters.Nested nested, BlockedNavigation navigation) {
        RouterContext router = nested.context();
        NavigationRequest next = requireNonNull(nextRequest(router));
        router.blockers().ask(router.pipeline().concernsOf(next), next.url(), proceed -> {
            if (proceed) {
                RouteLocation to = pageRouter(router).pipeline().destination();
                asked = to == null ? null : Fragments.of(to.url());
                navigation.proceed();
                // Now, and not before the response: a dialog that has asked from inside a modal must go together with
                // that.
                if (!pageRouter(router).pipeline().isRunning()
                        && !router.environment().isClosed()) {
                    nested.catchUp();
                }
            } else {
                navigation.stay();
            }
        });
    }

    private @Nullable NavigationRequest nextRequest(RouterContext router) {
        RouteLocation to =
                router.views().isBlank() ? null : pageRouter(router).pipeline().destination();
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
    public @Nullable BrowserMessage current(RouterContext router) {
        if (pageRouter(router).views().isBlank()) {
            return null;
        }
        RouteLocation location = agreeWith(router);
        BrowserMessage message = message(BrowserMessage.Kind.HELLO, location);
        quiet = message == null;
        return quiet ? message(BrowserMessage.Kind.HELLO, start, null) : message;
    }

    @Override
    public boolean hasMoved(RouterContext router) {
        return page(router).isLive() && !isAgreed(page(router).state().location());
    }

    @Override
    public @Nullable NavigationRequest takeMove(RouterContext router, BrowserHistory history) {
        NavigationRequest request = requestFor(agreeWith(router));
        boolean hasAsked = fragment.equals(asked);
        asked = null;
        if (request == null) {
            return null;
        }
        // If the router then stays where it is, it writes its own location back.
        history.heard(message(BrowserMessage.Kind.POP, request.url(), null));
        if (hasAsked || !router.blockers().anyHolds(router.pipeline().concernsOf(request), request.url())) {
            return request.ignoringBlockers();
        }
        // Code has written the fragment, which is no navigation of the page's, so nobody has been asked.
        return request.goesOn() ? NavigationRequest.go(request.url(), false, request.trigger()) : request;
    }

    @Override
    public void apply(RouterContext router, BrowserCommand command) {
        RouterContext page = pageRouter(router);
        boolean push = command.write == BrowserCommand.Write.PUSH;
        if (command.write != BrowserCommand.Write.NONE && page(router).isLive() && (push || !quiet)) {
            int depth = switch (command.modal) {
                case NONE -> 0;
                case OPENS -> 1;
                case STAYS -> depth() + (push && depth() > 0 ? 1 : 0);
            };
            page.updates()
                    .writeNested(
                            page(router),
                            command.url,
                            command.entry + (depth == 0 ? "" : "&" + DEPTH + "=" + depth),
                            push,
                            command.debounceMillis);
            agreeWith(router);
        }
        quiet &= command.write == BrowserCommand.Write.NONE;
        int steps = command.closeModal ? -depth() : command.go;
        if (steps != 0) {
            page.history().go(steps);
        }
    }

    @Override
    public boolean canGoBack(RouterContext router, int index) {
        return pageRouter(router).history().canGoBack();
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

    private RouteLocation agreeWith(RouterContext router) {
        RouteLocation location = page(router).state().location();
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

    private static Page page(RouterContext router) {
        return requireNonNull(router.outer()).page();
    }

    private static RouterContext pageRouter(RouterContext router) {
        return RouterContext.of(requireNonNull(router.outer()));
    }
}
