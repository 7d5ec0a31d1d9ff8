package org.vaadin.addons.typedrouter.navigation.internal.admission;

/** The lesser verdict, for which no guard has been asked. It is enough to show a link, and can neither load nor build. */
public enum Clearance {
    OPEN,
    DENIED,
    /** Nobody is asking, or something has a say that cannot be asked from here. */
    UNKNOWN
}
