package org.vaadin.addons.typedrouter.navigation;

import org.vaadin.addons.typedrouter.navigation.internal.handle.HistoryChoice;
import org.vaadin.addons.typedrouter.route.Destination;

/** Where a {@code NestedRouter} keeps its location. Immutable. Applications do not implement this interface. */
public interface RouterHistory {

    /** Keeps it in the session, with the last 50 entries. The address bar is never touched, and a reload starts over. */
    static RouterHistory memory(String start) {
        return HistoryChoice.at(start, false);
    }

    /** Like {@link #memory(String)}, starting at a destination of the router's own tree. */
    static RouterHistory memory(Destination start) {
        return HistoryChoice.at(start, false);
    }

    /**
     * Keeps it after the {@code #} of the page's address, so that it survives reload, sharing and Back. A page can have one such router.
     *
     * @param start where to go while the address has no hash
     */
    static RouterHistory hash(String start) {
        return HistoryChoice.at(start, true);
    }

    /** Like {@link #hash(String)}, starting at a destination of the router's own tree. */
    static RouterHistory hash(Destination start) {
        return HistoryChoice.at(start, true);
    }

    /** Sets how many entries a memory history keeps, at least 2. The oldest goes first. */
    RouterHistory withMaxEntries(int max);
}
