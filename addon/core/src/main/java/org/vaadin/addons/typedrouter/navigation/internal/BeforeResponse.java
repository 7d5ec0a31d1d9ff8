package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.internal.document.HeadUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.StockRendering;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;

/** Ends each round trip of a UI, and sees to it that there is another while something is being waited for. */
final class BeforeResponse implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final int MAX_PASSES = 50;
    private static final long FIRST_POLL_MILLIS = 50;
    private static final long SLOWEST_POLL_MILLIS = 500;

    private final RouterContext router;
    private final BrowserHistory history;
    private final StockRendering stock;
    private final Titles titles;
    private int polls;
    private transient @Nullable HeadUpdates head;

    BeforeResponse(RouterContext router, BrowserHistory history, StockRendering stock, Titles titles) {
        this.router = router;
        this.history = history;
        this.stock = stock;
        this.titles = titles;
    }

    /** Checks and loaders, then subscribers until they are content, then one write to the history. */
    void run() {
        stock.giveUp();
        RoundTrip roundTrip = router.roundTrip();
        boolean waits = false;
        try {
            int passes = 0;
            do {
                waits = !roundTrip.isInRequest() && needsRequest();
                if (waits) {
                    askForRequest();
                    return;
                }
                if (++passes > MAX_PASSES) {
                    router.environment()
                            .report(new IllegalStateException(
                                    "Subscribers keep changing what they subscribe to. They were" + " stopped after "
                                            + MAX_PASSES + " rounds, at "
                                            + router.views().top().state().url()));
                    break;
                }
                roundTrip.takeChange();
                router.environment().runReporting(this::settle);
                if (!roundTrip.hasChange()) {
                    tellSubscribers();
                }
                for (NestedRouters.Nested nested : roundTrip.hasChange() ? List.<NestedRouters.Nested>of() : nested()) {
                    router.environment().runReporting(nested::commit);
                }
            } while (roundTrip.hasChange());
        } finally {
            if (!waits) {
                end();
            }
        }
    }

    /** Tells whether ending the round trip could build a view, ask a guard or access control, or start a loader. */
    private boolean needsRequest() {
        return router.status() != NavigationStatus.IDLE
                || isRevalidationDue()
                || nested().stream().anyMatch(NestedRouters.Nested::isBehind)
                || router.all().stream()
                        .anyMatch(each -> each.views().top().isUnfinished()
                                || each.pipeline().awaitsRequest()
                                || each.fetches().isDue());
    }

    private boolean isRevalidationDue() {
        return router.all().stream()
                .anyMatch(each -> each.views().showing().stream().anyMatch(each.revalidation()::isDue));
    }

    private List<NestedRouters.Nested> nested() {
        return NestedRouters.of(router.environment().ui());
    }

    /** Leaves the work to a request. Subscribers hear now of what needs no check, so that no new view is painted empty. */
    private void askForRequest() {
        try {
            if (!isRevalidationDue()) {
                tellSubscribers();
            }
        } finally {
            history.askForRequest();
            router.roundTrip().suspend();
        }
    }

    private void tellSubscribers() {
        if (!router.views().isBlank() || !nested().isEmpty()) {
            router.calls().update(router.subscribers()::deliver);
        }
    }

    private void settle() {
        router.submissions().settle();
        settle(router);
        titles.followLocale(router.views().top());
        for (NestedRouters.Nested nested : nested()) {
            // What one router has done can have taken the next away.
            if (!nested.context().environment().isClosed()) {
                router.environment().runReporting(() -> {
                    nested.catchUp();
                    settle(nested.context());
                });
            }
        }
    }

    private static void settle(RouterContext router) {
        for (Page page :
                router.views().isBlank() ? List.<Page>of() : router.views().showing()) {
            if (page.isLive()) {
                router.revalidation().update(page);
            }
        }
        router.pipeline().proceed();
        router.fetches().settle();
    }

    private void end() {
        for (RouterContext each : router.all()) {
            if (each.loaders().isRunningAny()) {
                each.loaders().cancelAllBut(each.pipeline().dataInUse());
            }
        }
        boolean busy = router.status() != NavigationStatus.IDLE;
        polls = busy ? polls + 1 : 0;
        int wakeMillis = router.roundTrip().wantsRequest() ? 0 : busy ? wakeMillis() : -1;
        boolean needed = busy || wakeMillis >= 0 || needsScript();
        Page top = router.views().top();
        if (!router.views().isBlank()
                && !history.isFlowsAlone(needed)
                && !router.pipeline().awaitsLoadersAtItsEntry()) {
            top.setState(top.state()
                    .withLocation(history.commit(
                            top.state().location(), router.views().background())));
        }
        if (!router.views().isBlank() && router.table().hasHeads()) {
            router.environment().runReporting(() -> head().follow(top.state(), titles.current(), history::setHead));
        }
        history.send(needed, busy, busy && isPagePending(), wakeMillis);
        router.linkClicks().endRound();
        router.submissions().endRound();
        router.roundTrip().end();
    }

    private HeadUpdates head() {
        if (head == null) {
            head = new HeadUpdates(router.environment());
        }
        return head;
    }

    private boolean isPagePending() {
        return router.all().stream()
                .anyMatch(each -> each.pipeline().awaitsLoaders()
                        || each.views().top().state().data().holdsPageBack());
    }

    /** Tells whether the page needs the script to have links, Back and Forward. Any other page leaves them to Flow. */
    private boolean needsScript() {
        RouteState top = router.views().top().state();
        return !router.views().isBlank()
                && (!top.target().isStock()
                        || (top.location().mask() != null && !top.location().rerouted())
                        || !top.location().state().isEmpty()
                        || router.subscribers().anyHandles()
                        || router.table().publicUrls().differ()
                        || router.environment().settings().scrollAndFocusEverywhere());
    }

    private int wakeMillis() {
        Instant now = router.environment().now();
        long deadline = router.all().stream()
                .flatMap(each -> Stream.concat(
                        Stream.ofNullable(each.pipeline().deadline()),
                        each.runningLoads().stream()
                                .filter(load -> !load.job().isDone())
                                .map(Load::deadline)))
                .mapToLong(at -> Math.max(1, Duration.between(now, at).toMillis() + 1))
                .min()
                .orElse(Integer.MAX_VALUE);
        long wake = router.roundTrip().pushes()
                ? deadline
                : Math.min(deadline, Math.min(SLOWEST_POLL_MILLIS, FIRST_POLL_MILLIS * polls));
        return wake >= Integer.MAX_VALUE ? -1 : (int) wake;
    }
}
