package org.vaadin.addons.typedrouter.store;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.store.internal.MemoryStore;

/**
 * Keeps texts by owner and key, for all nodes of an application. Keys have at most 40 characters, and texts about a million; both are ASCII.
 * Methods are called on the router's own threads, with no transaction and no user, and throw if the store fails.
 */
public interface StateStore {

    /** Returns a store that lasts as long as this JVM, for tests. */
    static StateStore inMemory() {
        return new MemoryStore();
    }

    /** Returns a text, even one that has expired. */
    Optional<String> read(StateOwner owner, String key);

    /**
     * Writes a text if the store still has the expected one, as one atomic step.
     *
     * @param expected null if there must be none
     * @param expires when it may be deleted, or null for never
     * @return whether it was written
     */
    boolean replace(StateOwner owner, String key, @Nullable String expected, String text, @Nullable Instant expires);

    /** Deletes what has expired by this time. */
    void deleteExpired(Instant now);
}
