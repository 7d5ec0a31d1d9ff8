package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;

/** Runs a UI's trips one at a time. A newer one ends the one that waits, and redirects the one that is running. */
final class Trips implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final int MAX_IN_A_ROW = 32;

    private final UiRouter router;
    private @Nullable Trip current;
    private boolean running;
    private @Nullable Request overtaking;
    private boolean overtakingIsRefused;

    Trips(UiRouter router) {
        this.router = router;
    }

    /** Returns the trip that is running or waiting. */
    @Nullable
    Trip current() {
        return current;
    }

    /** Starts a trip, and returns the HTTP status of what it shows. */
    int start(Request request) {
        if (running) {
            // Flow, too, ignores a view that navigates to where it is going.
            if (!request.routed().equals(requireNonNull(current).plan.url())) {
                overtaking = request;
                overtakingIsRefused = false;
            }
            return 200;
        }
        Trip trip = begin(request);
        run(trip, null);
        return trip.httpStatus();
    }

    /** Shows the not-found view under the request's URL, and returns the HTTP status. */
    int refuse(Request request) {
        if (running) {
            overtaking = request;
            overtakingIsRefused = true;
            return 404;
        }
        Trip trip = begin(request);
        run(trip, new Detour.Refused());
        return trip.httpStatus();
    }

    /** Follows a detour that arose on a screen which already shows. */
    void divert(Screen screen, Detour detour) {
        cancel();
        HistoryEntry entry = router.addressBar.entryOf(screen);
        run(
                Trip.inPlace(
                        screen,
                        detour,
                        Request.of(
                                screen.address(),
                                Request.Cause.REFRESH,
                                entry,
                                NavigationTrigger.PROGRAMMATIC,
                                Request.Rebuild.NOTHING)),
                detour);
    }

    /** Lets a waiting trip go on, unless a newer one has ended it. */
    void resume(Trip trip, @Nullable Detour detour) {
        router.checkLock();
        if (trip != current) {
            return;
        }
        if (running) {
            throw new IllegalStateException("A navigation cannot go on from inside itself");
        }
        run(trip, detour);
    }

    /** Ends the trip that waits, if any. */
    void cancel() {
        Trip waiting = current;
        current = null;
        if (waiting != null) {
            waiting.end(NavigationReport.Outcome.CANCELLED);
            router.flow.dropPostponed();
            router.changed();
        }
    }

    boolean isRunning() {
        return running;
    }

    void throwIfOvertaken() {
        Request request = overtaking;
        if (request != null) {
            overtaking = null;
            throw overtakingIsRefused ? new Detour.Refused() : new Detour.Overtaken(request);
        }
    }

    void dropOvertaking() {
        overtaking = null;
    }

    private Trip begin(Request request) {
        Trip waiting = current;
        // The page behind a pending view is still on its way, so a step within it is a new navigation.
        if (waiting != null && waiting.hasShownPending()) {
            router.stage.top().adrift = true;
        }
        cancel();
        router.checkUser();
        router.changed();
        return new Trip(router, request);
    }

    private void run(Trip first, @Nullable Detour detour) {
        Mount acting = router.stage.acting;
        router.stage.acting = null;
        running = true;
        try {
            current = first;
            first.advance(detour);
            for (int count = 0; overtaking != null; count++) {
                Request next = overtaking;
                overtaking = null;
                if (count == MAX_IN_A_ROW) {
                    throw new IllegalStateException(
                            "Views keep navigating when they are shown, most lately to " + next.url());
                }
                current = begin(next);
                current.advance(overtakingIsRefused ? new Detour.Refused() : null);
            }
        } finally {
            running = false;
            overtaking = null;
            router.stage.acting = acting;
            if (current != null && current.isDone()) {
                current = null;
            }
            if (current == null || !current.awaitsLoaders()) {
                router.changed();
            } else {
                router.roundTrips.schedule();
            }
        }
    }
}
