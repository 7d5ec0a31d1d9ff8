package org.vaadin.addons.typedrouter.component;

/** When a {@link Link} starts the loaders of its target, ahead of a click. */
public enum Preload {
    /** Never. */
    NONE,
    /** When the pointer rests on the link, or it is focused or touched. */
    INTENT,
    /** When the link comes into view. */
    VIEWPORT
}
