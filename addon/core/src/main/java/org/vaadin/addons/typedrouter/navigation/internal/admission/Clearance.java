package org.vaadin.addons.typedrouter.navigation.internal.admission;

/** The gate's answer when no guard has been asked. It is enough to decide whether a link shows, but not to load data or build a view. */
public enum Clearance {
    OPEN,
    DENIED,
    /** There is no caller to ask about, or the route has a check that cannot be made from here. */
    UNKNOWN
}
