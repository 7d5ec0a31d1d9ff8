package org.vaadin.addons.typedrouter.navigation.internal.document;

import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessControl;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;

/** The checks that can be made before there is a UI. */
public interface DocumentAccess extends AccessControl {

    /** Tells whether the application's access control has been found, or is known not to exist. */
    boolean isFound();

    /** Tells the developer why a route's checks are {@linkplain Clearance#UNKNOWN unknown}, and what to do. */
    void warnOfUnknownChecks(Target target);

    /** Tells whether one of the target's views can turn the user away when it is entered. */
    boolean hasEnterObserver(Target target);
}
