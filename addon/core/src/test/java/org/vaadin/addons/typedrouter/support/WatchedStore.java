package org.vaadin.addons.typedrouter.support;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.StateStore;

/** A store in memory that can fail or hang, and that notes what is asked of it. */
public final class WatchedStore implements StateStore {

    public final StateStore real = StateStore.inMemory();
    public final List<String> calls = new CopyOnWriteArrayList<>();
    public volatile Runnable before = () -> {};

    private final Map<Instant, CompletableFuture<Void>> cleanUps = new ConcurrentHashMap<>();

    public CompletableFuture<Void> cleanUpAt(Instant time) {
        return cleanUps.computeIfAbsent(time, first -> new CompletableFuture<>());
    }

    public void fail() {
        before = () -> {
            throw new IllegalStateException("The database is down");
        };
    }

    @Override
    public Optional<String> read(StateOwner owner, String key) {
        calls.add("read " + key);
        before.run();
        return real.read(owner, key);
    }

    @Override
    public boolean replace(StateOwner owner, String key, String expected, String text, Instant expires) {
        calls.add("write " + key);
        before.run();
        return real.replace(owner, key, expected, text, expires);
    }

    @Override
    public void deleteExpired(Instant now) {
        real.deleteExpired(now);
        cleanUpAt(now).complete(null);
    }
}
