package org.vaadin.addons.typedrouter.navigation;

/**
 * A navigation that waits for the user's answer. Only the first answer counts, and none once another navigation has
 * begun. Applications do not implement this interface.
 */
public interface BlockedNavigation extends NavigationAttempt {

    /** Lets the navigation go on. */
    void proceed();

    /** Drops the navigation. URL and history are as they were. */
    void stay();
}
