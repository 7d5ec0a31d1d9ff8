package org.vaadin.addons.typedrouter.route;

import com.vaadin.flow.router.NotFoundException;

/**
 * Decides whether a navigation to a route may go on. It is made by Vaadin's {@code Instantiator}, so it can be a Spring
 * bean. It runs with the session's lock, and also for preloads, on revalidation and when the search changes, so it should be quick and change nothing.
 */
public interface RouteGuard {

    /** Returns to let the navigation go on. Throw a {@link Redirect} or a {@link NotFoundException} to stop it. */
    void check(GuardContext context);
}
