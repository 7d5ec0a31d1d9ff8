package org.vaadin.addons.typedrouter.navigation;

import java.io.Serializable;
import java.util.Optional;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A navigation that a {@linkplain Navigator#block blocker} can stop. Applications do not implement this interface.
 */
public interface NavigationAttempt extends Serializable {

    /** Returns the URL of the blocker's view. */
    AppUrl from();

    /** Returns where the user is going, or nothing if the browser would unload the page. */
    Optional<AppUrl> to();

    /** Tells whether the blocker's view would be left, or would get other path values. A change of the search does not. */
    boolean leavesView();
}
