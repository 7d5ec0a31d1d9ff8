package org.vaadin.addons.typedrouter.navigation.internal.document;

import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;

/** The checks that can be made before there is a UI. */
public interface DocumentAccess {

    enum Verdict {
        ALLOWED,
        DENIED,
        /** Something that needs a UI may have a say. */
        UNKNOWN
    }

    /** Asks about a target's layouts and view. */
    Verdict check(RouteState state);

    /** Tells whether one of the target's views can turn the user away when it is entered. */
    boolean hasEnterObserver(Target target);

    /** Returns the user's name in the form that a UI's access control gives. */
    String user();
}
