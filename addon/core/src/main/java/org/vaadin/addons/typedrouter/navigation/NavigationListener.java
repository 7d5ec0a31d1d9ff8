package org.vaadin.addons.typedrouter.navigation;

/** Sees every navigation of every UI, for analytics. It is called with the UI's lock. Search writes are no navigations. */
@FunctionalInterface
public interface NavigationListener {

    /** A navigation has ended. Redirects on its way are part of it. */
    void navigated(NavigationReport report);

    /** A navigation begins. Returns the listener that is told of its end, which can so carry a timer or a span. */
    default NavigationListener started() {
        return this;
    }
}
