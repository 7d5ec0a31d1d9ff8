package org.vaadin.addons.typedrouter.navigation;

/** What a UI is waiting for. */
public enum NavigationStatus {
    /** Nothing. */
    IDLE,
    /** Loaders that run without holding the request. */
    LOADING,
    /** A mutation. */
    SUBMITTING
}
