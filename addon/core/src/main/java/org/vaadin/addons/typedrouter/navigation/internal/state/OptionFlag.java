package org.vaadin.addons.typedrouter.navigation.internal.state;

/** The options that are only on or off. It is not nested in {@link StoredOptions}, as Java 17's javadoc fails on a type inside a record. */
public enum OptionFlag {
    BY_PATH,
    TRANSITION,
    IGNORE_BLOCKERS,
    UNMASK_ON_RELOAD,
    KEEP_FOCUS,
    BURST
}
