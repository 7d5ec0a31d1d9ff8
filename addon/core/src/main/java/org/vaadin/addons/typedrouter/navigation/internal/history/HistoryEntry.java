package org.vaadin.addons.typedrouter.navigation.internal.history;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.EntryState;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * What the router stores in a history entry. Browsers keep it across releases, so its text form may only grow. It comes
 * back from the browser, so nothing in it is trusted.
 *
 * @param visit the same for all entries of one navigation and its search writes
 * @param state see {@link EntryState}; empty if there is none
 * @param routed the URL behind a mask
 * @param background the page under a modal
 * @param opened whether the modal has an entry before it that closing can go back to
 * @param animated whether the entry was reached with a transition, which Back and Forward then repeat
 * @param nested the entry of the router that has the fragment, as text
 */
public record HistoryEntry(
        String visit,
        String state,
        @Nullable AppUrl routed,
        boolean unmaskOnReload,
        @Nullable AppUrl background,
        boolean opened,
        boolean animated,
        @Nullable String nested)
        implements Serializable {

    public HistoryEntry(
            String visit,
            String state,
            @Nullable AppUrl routed,
            boolean unmaskOnReload,
            @Nullable AppUrl background,
            boolean opened,
            boolean animated) {
        this(visit, state, routed, unmaskOnReload, background, opened, animated, null);
    }

    public static final HistoryEntry NONE = new HistoryEntry("", "", null, false, null, false, false);

    private static final String VERSION = "1";
    private static final int MAX_VISIT_LENGTH = 32;

    /** Reads the text form. Anything else, such as a later version's, counts as no entry. */
    public static HistoryEntry parse(String text) {
        SearchParams parts = SearchParams.parse(text);
        String visit = parts.get("visit").orElse("");
        if (!parts.has("v", VERSION) || visit.length() > MAX_VISIT_LENGTH) {
            return NONE;
        }
        return new HistoryEntry(
                visit,
                parts.get("state").orElse(""),
                parts.get("routed").flatMap(AppUrl::tryParse).orElse(null),
                parts.has("unmask"),
                parts.get("background").flatMap(AppUrl::tryParse).orElse(null),
                parts.has("opened"),
                parts.has("animated"),
                parts.get("nested").orElse(null));
    }

    public String format() {
        return new Fields()
                .put("v", VERSION)
                .put("visit", visit)
                .put("state", state)
                .put("routed", routed)
                .flag("unmask", unmaskOnReload)
                .put("background", background)
                .flag("opened", opened)
                .flag("animated", animated)
                .put("nested", nested)
                .toString();
    }
}
