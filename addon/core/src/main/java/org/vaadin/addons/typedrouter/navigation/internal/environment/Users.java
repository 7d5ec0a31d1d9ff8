package org.vaadin.addons.typedrouter.navigation.internal.environment;

import java.io.Serializable;
import java.security.Principal;

/** Knows who has logged in. */
public interface Users extends Serializable {

    /** Returns the user's name, or an empty string for one who has not logged in. The caller is never nobody. */
    String user(Caller caller);

    /** What is stored for a user is found by this, so it must never change. */
    static String idOf(Principal user) {
        return "user:" + user.getName();
    }
}
