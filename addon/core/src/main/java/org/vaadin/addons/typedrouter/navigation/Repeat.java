package org.vaadin.addons.typedrouter.navigation;

/** What becomes of a {@linkplain Navigator#submit mutation} that is submitted again while it runs. */
public enum Repeat {
    /**
     * The same lambda with equal captured values is dropped, and gives the first one's result. So is the second click of a double click.
     * Use it for what must happen once, such as an order.
     */
    DROP,

    /** Nothing is dropped. It starts when the earlier ones from the same lambda have ended. Use it to save what may have changed since. */
    RUN_NEXT
}
