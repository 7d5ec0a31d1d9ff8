package org.vaadin.addons.typedrouter.navigation.internal.history;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A URL with all that its history entry says about it.
 *
 * @param url what is routed to
 * @param mask what the address bar shows instead
 * @param rerouted whether the mask only hides a reroute, which its entry does not remember, so that Back asks again
 * @param state the application's history state, as text
 * @param visit the same for all entries that one navigation and the search writes after it have made
 * @param animated whether it was reached with a view transition
 * @param opened for a modal, whether opening it added an entry, so that closing it can go back
 * @param nested see {@link HistoryEntry}
 */
public record RouteLocation(
        AppUrl url,
        @Nullable AppUrl mask,
        boolean unmaskOnReload,
        boolean rerouted,
        String state,
        String visit,
        boolean animated,
        boolean opened,
        @Nullable String nested)
        implements Serializable {

    public static RouteLocation of(AppUrl url) {
        return new RouteLocation(url, null, false, false, "", "", false, false, null);
    }

    /** Returns what the address bar is to show. */
    public AppUrl address() {
        return mask == null ? url : mask;
    }

    public RouteLocation withUrl(AppUrl next) {
        return withAddress(next, mask);
    }

    public RouteLocation withAddress(AppUrl nextUrl, @Nullable AppUrl nextMask) {
        return new RouteLocation(
                nextUrl,
                nextMask,
                unmaskOnReload,
                rerouted && nextUrl.equals(url),
                state,
                visit,
                animated,
                opened,
                nested);
    }

    public RouteLocation withState(String next) {
        return new RouteLocation(url, mask, unmaskOnReload, rerouted, next, visit, animated, opened, nested);
    }

    public RouteLocation withVisit(String next) {
        return new RouteLocation(url, mask, unmaskOnReload, rerouted, state, next, animated, opened, nested);
    }

    public RouteLocation withNested(@Nullable String next) {
        return new RouteLocation(url, mask, unmaskOnReload, rerouted, state, visit, animated, opened, next);
    }

    public RouteLocation withOpened(boolean next) {
        return new RouteLocation(url, mask, unmaskOnReload, rerouted, state, visit, animated, next, nested);
    }

    /**
     * Returns what its history entry is to hold.
     *
     * @param background the page under it, if it is a modal
     */
    public HistoryEntry toEntry(@Nullable AppUrl background) {
        return new HistoryEntry(
                visit,
                state,
                mask == null || rerouted ? null : url,
                unmaskOnReload,
                background,
                background != null && opened,
                animated,
                nested);
    }
}
