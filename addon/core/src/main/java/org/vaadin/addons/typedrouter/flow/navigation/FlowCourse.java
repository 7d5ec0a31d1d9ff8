package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationHandler;
import com.vaadin.flow.router.NavigationStateBuilder;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Tracks how far Flow's renderer has come in the navigation that it is running. */
public final class FlowCourse implements Serializable {

    private static final long serialVersionUID = 1L;

    /** Flow passes one object through a navigation and on to its error view. */
    private @Nullable Location location;

    private boolean handingOver;
    private boolean denied;

    /** The trigger, from the leave event until the enter event. */
    private @Nullable NavigationTrigger leaving;

    /** The last event. Listeners that come later write their decisions into it. */
    private transient @Nullable BeforeEvent event;

    /** The router is about to run Flow's renderer. */
    void handOver() {
        handingOver = true;
    }

    /** Tells, once, whether the navigation that begins is one that the router has handed over. */
    boolean takeHandOver() {
        boolean result = handingOver;
        handingOver = false;
        return result;
    }

    boolean isAt(Location other) {
        return location == other;
    }

    /** Flow starts a navigation again once it has learnt the window's name, for a view that is preserved on refresh. */
    boolean isRepeatedBy(BeforeLeaveEvent next) {
        return location == next.getLocation() && leaving == next.getTrigger();
    }

    /** Returns the event in which a listener has sent the navigation to where it now goes, or null. */
    @Nullable
    BeforeEvent redirectedBy(BeforeLeaveEvent next) {
        return event != null
                        && next.getTrigger() == NavigationTrigger.PROGRAMMATIC
                        && (event.hasForwardTarget() || event.hasRerouteTarget())
                ? event
                : null;
    }

    /** Notes an event that the router lets pass, so that Flow continues the navigation. */
    void pass(BeforeEvent next, boolean isNew) {
        boolean refused = event != null
                && event.hasErrorParameter()
                && event.getErrorParameter().getCaughtException() instanceof AccessDeniedException;
        denied = !isNew && (denied || refused);
        location = next.getLocation();
        event = next;
        leaving = next instanceof BeforeLeaveEvent ? next.getTrigger() : null;
    }

    boolean isDenied() {
        return denied;
    }

    /** Tells whether Flow has fired the enter event of the location that it now shows. */
    boolean hasEntered(Location shown) {
        return event instanceof BeforeEnterEvent && location == shown;
    }

    void breakOff(IntSupplier instead) {
        if (event != null) {
            reroute(event, ignored -> instead.getAsInt());
        }
    }

    /** @param mayGoOn whether Flow may still follow it with its not-found view */
    void end(boolean mayGoOn) {
        event = null;
        leaving = null;
        location = mayGoOn ? location : null;
    }

    /** Flow ignores a reroute to the target that it has already, so the state names a class that no route has. */
    void reroute(BeforeEvent from, NavigationHandler handler) {
        from.rerouteTo(
                rerouted -> {
                    end(false);
                    return handler.handle(rerouted);
                },
                new NavigationStateBuilder(from.getSource())
                        .withTarget(Elsewhere.class)
                        .withPath("")
                        .build());
    }

    static boolean isOwnReroute(BeforeEvent from) {
        return from.hasRerouteTarget() && from.getRerouteTargetType() == Elsewhere.class;
    }

    @Tag(Tag.DIV)
    private static final class Elsewhere extends Component {
        private static final long serialVersionUID = 1L;
    }
}
