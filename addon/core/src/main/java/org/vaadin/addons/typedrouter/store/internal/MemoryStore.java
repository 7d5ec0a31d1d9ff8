package org.vaadin.addons.typedrouter.store.internal;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.StateStore;

/** See {@link StateStore#inMemory()}. */
public final class MemoryStore implements StateStore {

    private record Place(StateOwner owner, String key) {}

    private record Stored(String text, @Nullable Instant expires) {}

    private final Map<Place, Stored> texts = new HashMap<>();

    @Override
    public synchronized Optional<String> read(StateOwner owner, String key) {
        return Optional.ofNullable(texts.get(new Place(owner, key))).map(Stored::text);
    }

    @Override
    public synchronized boolean replace(
            StateOwner owner, String key, @Nullable String expected, String text, @Nullable Instant expires) {
        boolean unchanged = read(owner, key).equals(Optional.ofNullable(expected));
        if (unchanged) {
            texts.put(new Place(owner, key), new Stored(text, expires));
        }
        return unchanged;
    }

    @Override
    public synchronized void deleteExpired(Instant now) {
        texts.values()
                .removeIf(
                        stored -> stored.expires() != null && !stored.expires().isAfter(now));
    }
}
