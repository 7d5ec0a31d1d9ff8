package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.communication.PushMode;
import java.io.Serializable;

/** Notes what has changed during a round trip, and has the router act on it once, before the response. */
public final class RoundTrip implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Knows whose request a thread serves. */
    public interface Requests extends Serializable {

        Caller caller();
    }

    private final UI ui;
    private final Requests requests;
    private final SerializableRunnable beforeResponse;
    private long number;
    private boolean scheduled;
    private boolean changed;
    private boolean routeChanged;

    private boolean requestWanted;

    public RoundTrip(UI ui, Requests requests, SerializableRunnable beforeResponse) {
        this.ui = ui;
        this.requests = requests;
        this.beforeResponse = beforeResponse;
    }

    /** Returns how many round trips have ended before this one. */
    public long number() {
        return number;
    }

    /** Something has changed that a subscriber may have selected, but not where links lead or who may follow them. */
    public void changed() {
        changed = true;
        schedule();
    }

    /** Anything may have changed. */
    public void routeChanged() {
        routeChanged = true;
        changed();
    }

    /** Tells whether anything has changed since this was last asked. */
    public boolean takeChange() {
        boolean result = changed;
        changed = false;
        return result;
    }

    public boolean hasChange() {
        return changed;
    }

    /** Tells whether the route has changed since this was last asked. */
    public boolean takeRouteChange() {
        boolean result = routeChanged;
        routeChanged = false;
        return result;
    }

    public void schedule() {
        if (!scheduled && ui.getSession() != null) {
            scheduled = true;
            ui.beforeClientResponse(ui, context -> beforeResponse.run());
        }
    }

    /** Returns what a worker thread runs to have the browser come for its result. Without push, the browser polls. */
    public Runnable waker() {
        return pushes() ? ui.accessLater((SerializableRunnable) this::changed, () -> {}) : () -> {};
    }

    public boolean pushes() {
        return ui.getPushConfiguration().getPushMode() == PushMode.AUTOMATIC;
    }

    /** Returns who asks, when this thread works on the UI. */
    public Caller caller() {
        return requests.caller();
    }

    /** Tells whether this thread serves a request from the UI's own browser tab. */
    public boolean isInRequest() {
        return caller() != Caller.NOBODY;
    }

    /** Has the browser send a request as soon as it has this push, in which all subscriptions are looked at again. */
    public void wantRequest() {
        requestWanted = true;
        schedule();
    }

    public boolean wantsRequest() {
        return requestWanted;
    }

    /** A push goes out, and the round trip goes on in the request that follows. */
    public void suspend() {
        routeChanged |= requestWanted;
        requestWanted = false;
        scheduled = false;
    }

    public void end() {
        suspend();

        number++;
    }
}
