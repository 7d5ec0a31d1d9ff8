package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * The writes of one field that share a history entry.
 *
 * @param url what the last of them has left
 * @param keys those that the first has changed. It may have reset others beside its own
 */
record Burst(AppUrl url, Set<String> keys, Instant time) implements Serializable {

    private static final Duration PAUSE = Duration.ofSeconds(5);

    static Burst of(AppUrl before, AppUrl after, Instant now) {
        SearchParams one = before.search();
        SearchParams other = after.search();
        return new Burst(
                after,
                Set.copyOf(Stream.concat(one.keys().stream(), other.keys().stream())
                        .filter(key -> !one.getAll(key).equals(other.getAll(key)))
                        .toList()),
                now);
    }

    /** Returns this burst with a further write, or null if that starts another. */
    @Nullable
    Burst continuedBy(AppUrl before, Burst write) {
        return before.equals(url) && keys.containsAll(write.keys) && write.time.isBefore(time.plus(PAUSE))
                ? new Burst(write.url, keys, write.time)
                : null;
    }
}
