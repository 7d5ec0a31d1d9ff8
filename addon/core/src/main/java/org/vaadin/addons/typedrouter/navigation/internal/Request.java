package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A wish to show a URL.
 *
 * @param entry what the history entry holds, or is to hold
 * @param index for a pop, the position of the entry
 */
public record Request(
        AppUrl url,
        Cause cause,
        Move move,
        HistoryEntry entry,
        NavigationTrigger trigger,
        Rebuild rebuild,
        int index,
        boolean back)
        implements Serializable {

    public enum Cause {
        /** The browser has loaded the URL, or Flow's client router has gone to it. */
        LOAD,
        /** The browser has gone to another entry. */
        POP,
        /** A link or code; the history is written when the page shows. */
        GO,
        /** The URL that shows is rendered again. */
        REFRESH,
        /** The page under a modal is needed. */
        BACKGROUND
    }

    public enum Rebuild {
        NOTHING,
        VIEW,
        ALL
    }

    static Request go(AppUrl url, Move move, @Nullable AppUrl mask, NavigationTrigger trigger) {
        HistoryEntry entry = new HistoryEntry(
                "",
                move.state() == null ? "" : move.state(),
                mask == null ? null : url,
                move.unmaskOnReload(),
                null,
                false,
                move.transition());
        return new Request(mask == null ? url : mask, Cause.GO, move, entry, trigger, Rebuild.NOTHING, 0, false);
    }

    static Request of(AppUrl url, Cause cause, HistoryEntry entry, NavigationTrigger trigger, Rebuild rebuild) {
        return new Request(url, cause, Move.REPLACE, entry, trigger, rebuild, 0, false);
    }

    /** Returns the URL to route to, which a mask hides. */
    AppUrl routed() {
        boolean reloaded = cause == Cause.LOAD && trigger != NavigationTrigger.PROGRAMMATIC;
        return entry.routed() == null || (reloaded && entry.unmaskOnReload()) ? url : entry.routed();
    }

    /** Returns this request with another URL, which takes the place of the first in the history. */
    Request redirectedTo(AppUrl next, HistoryEntry nextEntry) {
        return new Request(next, cause, move, nextEntry, NavigationTrigger.PROGRAMMATIC, rebuild, index, back);
    }

    boolean browserHasMoved() {
        return cause == Cause.LOAD || cause == Cause.POP;
    }
}
