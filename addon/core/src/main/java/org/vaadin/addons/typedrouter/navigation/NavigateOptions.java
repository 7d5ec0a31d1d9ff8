package org.vaadin.addons.typedrouter.navigation;

import java.time.Duration;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Options;
import org.vaadin.addons.typedrouter.route.Destination;

/**
 * How a navigation or a search write is done. Immutable: start with {@link #push()} or {@link #replace()}. Applications
 * do not implement this interface.
 */
public interface NavigateOptions {

    /** Adds a history entry. */
    static NavigateOptions push() {
        return Options.PUSH;
    }

    /** Replaces the current history entry. */
    static NavigateOptions replace() {
        return Options.REPLACE;
    }

    /**
     * Makes a burst of typing one step of Back: its first write of the search adds a history entry, and the others replace that. A burst ends after a
     * pause of five seconds, or with any other change of the URL. A navigation always adds an entry.
     */
    static NavigateOptions burst() {
        return Options.BURST;
    }

    /**
     * Stores a record in the history entry, out of sight. It can have the types of a search record, survives reload and
     * is read with {@link Navigator#state}.
     */
    NavigateOptions withState(Record state);

    /** Sets the fragment, given as plain text. An empty one removes it. */
    NavigateOptions withFragment(String fragment);

    /** Leaves the scroll position alone, as a search write does by default. */
    NavigateOptions keepScroll();

    /** Scrolls to the top, as a navigation does by default. */
    NavigateOptions resetScroll();

    /**
     * Leaves focus where it is. By default a navigation moves it to the new view, unless it is in something that the user
     * types in or steps through with arrow keys, such as a field, tabs or a grid.
     */
    default NavigateOptions keepFocus() {
        throw new UnsupportedOperationException("Start with NavigateOptions.push() or replace()");
    }

    /** Changes the state at once, but the address bar only after this long with no further write. */
    NavigateOptions withDebounce(Duration delay);

    /** Makes a leading {@code ..} go up one segment of the path instead of one route. */
    NavigateOptions relativeToPath();

    /** Animates the navigation with a View Transition. */
    NavigateOptions withTransition();

    /** Navigates without asking blockers. */
    NavigateOptions ignoreBlockers();

    /** Shows another URL in the address bar than the one that is routed to. Back, Forward and reload keep the route. */
    NavigateOptions withMask(Destination shown);

    /** Like {@link #withMask(Destination)}, with a path that is absolute or relative to the owner's route. */
    NavigateOptions withMask(String shown);

    /** Makes a reload of a masked page open the URL that the address bar shows. */
    NavigateOptions unmaskOnReload();
}
