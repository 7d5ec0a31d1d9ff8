package org.vaadin.addons.typedrouter.navigation;

/** How the current URL was reached. */
public enum HistoryAction {
    /** A history entry was added. */
    PUSH,
    /** The current entry was replaced. */
    REPLACE,
    /** The browser went to an entry by itself: Back, Forward or a page load. */
    POP
}
