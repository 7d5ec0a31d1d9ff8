package org.vaadin.addons.typedrouter.navigation.internal.admission;

import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Users;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The application's access control, as only the gate may ask it. */
public interface AccessControl extends Users {

    /** Tells whether there is a {@code NavigationAccessControl} to ask. */
    boolean controlsAccess();

    /** Tells whether anything at all may refuse a route. */
    default boolean hasChecks() {
        return controlsAccess();
    }

    /** Asks, without acting on the answer. The caller is never nobody. */
    Clearance ask(AccessQuestion question, Caller caller);

    /** Tells whether the rules of a security filter admit a request for a routed URL. Moves inside a page are no requests for it. */
    default boolean mayRequest(AppUrl routed) {
        return true;
    }

    /** Tells whether a class has an access annotation of its own. */
    boolean declaresAccess(Class<?> type);

    /** Tells whether strangers are sent to this path to log in, when the login page has been named by its URL and not by its class. */
    default boolean isLoginPath(String path) {
        return false;
    }
}
