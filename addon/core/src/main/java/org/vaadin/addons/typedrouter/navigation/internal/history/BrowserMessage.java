package org.vaadin.addons.typedrouter.navigation.internal.history;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * What the script tells the server.
 *
 * @param url null if the browser's URL is no path of the application
 * @param seq counts the browser's own moves, so that it can drop an answer which one of them has overtaken
 * @param index the entry's position among the application's entries
 * @param back whether a pop went back
 * @param written how many of the server's writes the browser had got
 * @param link the id of a link that was followed; for an ordinary anchor, any text if the router has made it
 * @param exact for a hello, whether it describes the current entry; for a link, whether it is a router link
 */
public record BrowserMessage(
        Kind kind,
        @Nullable AppUrl url,
        HistoryEntry entry,
        int seq,
        int index,
        boolean back,
        boolean exact,
        int written,
        String link)
        implements Serializable {

    public enum Kind {
        /** Flow's own router is about to navigate; this has what its message lacks. */
        HELLO,
        /** An ordinary anchor was followed. */
        LINK,
        /** One of the router's own links was followed. */
        FOLLOW,
        /** Like a link, in place of the current entry. */
        REDIRECT,
        /** Back, Forward, or a fragment typed in. */
        POP,
        /** Other code wrote the history. */
        SYNC,
        /** The time that the server asked for has passed. */
        TICK,
        /** The click that follows is the second of a double click. */
        REPEAT
    }

    /** Far above any URL and state that the router writes, and small enough to parse in no time. */
    private static final int MAX_LENGTH = 1 << 20;

    public BrowserMessage withoutState() {
        HistoryEntry bare = new HistoryEntry(
                entry.visit(),
                "",
                entry.routed(),
                entry.unmaskOnReload(),
                entry.background(),
                entry.opened(),
                entry.animated(),
                entry.nested());
        return new BrowserMessage(kind, url, bare, seq, index, back, exact, written, link);
    }

    /** Reads a message, or gives nothing if the script cannot have sent it. */
    public static Optional<BrowserMessage> parse(@Nullable String text) {
        if (text == null || text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        SearchParams parts = SearchParams.parse(text);
        try {
            return Optional.of(new BrowserMessage(
                    Kind.valueOf(parts.get("kind").orElse("")),
                    parts.get("url").flatMap(AppUrl::tryParse).orElse(null),
                    HistoryEntry.parse(parts.get("entry").orElse("")),
                    Integer.parseInt(parts.get("seq").orElse("0")),
                    Integer.parseInt(parts.get("index").orElse("0")),
                    parts.has("back", "true"),
                    parts.has("exact", "true"),
                    Integer.parseInt(parts.get("written").orElse("0")),
                    parts.get("link").orElse("")));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
