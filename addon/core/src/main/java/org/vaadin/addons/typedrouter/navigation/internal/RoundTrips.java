package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.shared.communication.PushMode;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;

/** Ends each round trip of a UI, and sees to it that there is another while something is being waited for. */
final class RoundTrips implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final int MAX_PASSES = 50;
    private static final long FIRST_POLL_MILLIS = 50;
    private static final long SLOWEST_POLL_MILLIS = 500;

    private final UiRouter router;
    private long count;
    private boolean scheduled;
    private boolean dirty;
    private boolean heardFromBrowser;
    private boolean wakeAtOnce;
    private int polls;

    RoundTrips(UiRouter router) {
        this.router = router;
    }

    long count() {
        return count;
    }

    void changed() {
        dirty = true;
        schedule();
    }

    void schedule() {
        if (!scheduled && router.ui.getSession() != null) {
            scheduled = true;
            router.ui.beforeClientResponse(router.ui, context -> flush());
        }
    }

    /** Returns what a worker thread runs to have the browser come for its result. Without push, the browser polls. */
    Runnable waker() {
        return pushes() ? router.ui.accessLater((SerializableRunnable) this::changed, () -> {}) : () -> {};
    }

    NavigationStatus status() {
        if (router.submissions.anyRunning()) {
            return NavigationStatus.SUBMITTING;
        }
        Trip trip = router.trips.current();
        return (trip != null && trip.awaitsLoaders()) || !runningLoads().isEmpty()
                ? NavigationStatus.LOADING
                : NavigationStatus.IDLE;
    }

    /** Checks and loaders, then subscribers until they are content, then one write to the history. */
    private void flush() {
        if (!isInRequest() && needsRequest()) {
            askForRequest();
            return;
        }
        try {
            int passes = 0;
            do {
                if (++passes > MAX_PASSES) {
                    router.report(
                            new IllegalStateException("Subscribers keep changing what they subscribe to. They were"
                                    + " stopped after " + MAX_PASSES + " rounds, at "
                                    + router.stage.top().url()));
                    break;
                }
                dirty = false;
                router.guarded(this::settle);
                if (!dirty && !router.stage.blank) {
                    router.stage.updateViews(router.notifier::deliver);
                }
            } while (dirty);
        } finally {
            end();
        }
    }

    /** Tells whether this thread serves a request of the UI's user, and is not a loader's or another user's. */
    boolean isInRequest() {
        return heardFromBrowser
                || !router.ui.getPushConfiguration().getPushMode().isEnabled()
                || router.flow.isInRequest();
    }

    void heardFromBrowser() {
        heardFromBrowser = true;
    }

    /** Has the browser send a request as soon as it has this push. */
    void wakeBrowser() {
        wakeAtOnce = true;
        schedule();
    }

    /** Tells whether ending the round trip could build a view, ask a guard or access control, or start a loader. */
    private boolean needsRequest() {
        return status() != NavigationStatus.IDLE
                || router.stage.top().isUnfinished()
                || router.stage.showing().stream().anyMatch(Upkeep::isDue);
    }

    /** Leaves the work to a request. Subscribers hear now of what needs no check, so that no new view is painted empty. */
    private void askForRequest() {
        try {
            if (!router.stage.blank && router.stage.showing().stream().noneMatch(Upkeep::isDue)) {
                router.stage.updateViews(router.notifier::deliver);
            }
        } finally {
            router.addressBar.askForRequest(router.browser);
            scheduled = false;
        }
    }

    private void settle() {
        Stage stage = router.stage;
        router.submissions.settle();
        for (Screen screen : stage.blank ? List.<Screen>of() : stage.showing()) {
            if (stage.holds(screen)) {
                Upkeep.update(screen);
            }
        }
        Trip trip = router.trips.current();
        if (trip != null && trip.awaitsLoaders()) {
            router.trips.resume(trip, null);
        } else if (trip == null && stage.top().isUnfinished()) {
            // The navigation that overtook this one was refused, so nothing is finishing the page any more.
            router.refresh(NavigationTrigger.PROGRAMMATIC, Request.Rebuild.NOTHING);
        }
        router.titles.followLocale();
    }

    private void end() {
        router.loadsIfAny().ifPresent(loads -> loads.cancelUnwanted(null));
        boolean busy = status() != NavigationStatus.IDLE;
        polls = busy ? polls + 1 : 0;
        router.addressBar.send(router.browser, busy, wakeAtOnce ? 0 : busy ? wakeMillis() : -1);
        wakeAtOnce = false;
        heardFromBrowser = false;
        router.linkClicks.endRound();
        router.submissions.endRound();
        count++;
        scheduled = false;
    }

    private int wakeMillis() {
        Trip trip = router.trips.current();
        Instant now = router.now();
        long deadline = Stream.concat(
                        Stream.ofNullable(trip == null ? null : trip.deadline()),
                        runningLoads().stream()
                                .filter(load -> !load.job.isDone())
                                .map(Load::deadline))
                .mapToLong(at -> Math.max(1, Duration.between(now, at).toMillis() + 1))
                .min()
                .orElse(Integer.MAX_VALUE);
        long wake = pushes() ? deadline : Math.min(deadline, Math.min(SLOWEST_POLL_MILLIS, FIRST_POLL_MILLIS * polls));
        return wake >= Integer.MAX_VALUE ? -1 : (int) wake;
    }

    /** Returns the loaders and mutations whose results the page is waiting for. */
    List<Job> awaitedJobs() {
        return Stream.concat(
                        router.submissions.jobs().stream(),
                        runningLoads().stream().map(load -> load.job))
                .toList();
    }

    private List<Load> runningLoads() {
        List<Load> running = new ArrayList<>();
        router.screensInUse().forEach(screen -> screen.data().addRunningTo(running));
        return running;
    }

    private boolean pushes() {
        return router.ui.getPushConfiguration().getPushMode() == PushMode.AUTOMATIC;
    }
}
