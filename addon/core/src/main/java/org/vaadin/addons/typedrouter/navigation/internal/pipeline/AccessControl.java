package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Flow's access control, and who the user is. */
public interface AccessControl extends Serializable {

    /** Tells whether the UI has access control at all. */
    boolean controlsAccess();

    /** Asks about classes, without acting on the answer. */
    boolean allows(AccessQuestion question);

    /** Tells whether access control sends strangers to this path to log in, having been given a URL and not a class. */
    boolean isLoginPath(String path);

    /** Tells whether a class has an access annotation of its own. */
    boolean declaresAccess(Class<?> type);

    /** Returns the user's name, an empty string for an anonymous user, or null if this thread cannot tell. */
    @Nullable
    String user();
}
