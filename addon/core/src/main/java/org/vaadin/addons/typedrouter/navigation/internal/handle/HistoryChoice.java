package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A {@link RouterHistory} as the router reads it. */
public record HistoryChoice(Function<RouteTable, AppUrl> start, boolean inHash, int maxEntries)
        implements RouterHistory {

    private static final int MAX_ENTRIES = 50;

    public static HistoryChoice at(String start, boolean inHash) {
        AppUrl url = AppUrl.parse(requireNonNull(start, "start"));
        return new HistoryChoice(table -> url, inHash, MAX_ENTRIES);
    }

    public static HistoryChoice at(Destination start, boolean inHash) {
        requireNonNull(start, "start");
        return new HistoryChoice(table -> table.addressOf(start).url(), inHash, MAX_ENTRIES);
    }

    @Override
    public RouterHistory withMaxEntries(int max) {
        if (inHash) {
            throw new IllegalStateException(
                    "A hash history's entries are the browser's. Only a memory history has a limit to set.");
        }
        if (max < 2) {
            throw new IllegalArgumentException("A history needs at least 2 entries, but the limit is " + max);
        }
        return new HistoryChoice(start, false, max);
    }
}
