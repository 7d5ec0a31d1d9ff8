package org.vaadin.addons.typedrouter.navigation.internal.admission;

import org.vaadin.addons.typedrouter.url.AppUrl;

/** Flow's event before a navigation enters its route. Access control is one of its listeners, and turns users away in its own way. */
public interface EnterEvent {

    /** Tells whether access control hears it, which it does not for a nested router. */
    boolean reachesAccessControl();

    /**
     * Has access control asked about each layout, and then all listeners about the view. It throws if one of them objects.
     *
     * @param publicUrl where the user is to return to after logging in
     */
    void enter(AccessQuestion question, AppUrl publicUrl);
}
