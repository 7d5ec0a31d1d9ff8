package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Keeps the sitemaps of an application's tenants for a time. Of many who ask at once, one works a list out and the others wait. Thread-safe. */
public final class SitemapCache {
    private static final long MAX_BYTES = 64 << 20;
    private static final int MAX_ENTRIES = 1000;

    /**
     * Names what a pass has found.
     *
     * @param self the sitemap's public URL, as a link would spell it
     * @param tenant what the application tells tenants apart by, besides that
     */
    public record Key(AppUrl self, String tenant, int pass) {}

    /** The result of a pass, and when it was there. */
    public record Listed(SitemapParts parts, Instant at) {}

    private final Clock clock;
    private final Duration lifetime;
    private final long maxBytes;

    /** Least recently used first. */
    private final Map<Key, Listed> lists = new LinkedHashMap<>(16, 0.75f, true);

    private final Map<Key, CompletableFuture<Listed>> inWork = new HashMap<>();

    public SitemapCache(Clock clock, Duration lifetime) {
        this(clock, lifetime, MAX_BYTES);
    }

    SitemapCache(Clock clock, Duration lifetime, long maxBytes) {
        this.clock = clock;
        this.lifetime = lifetime;
        this.maxBytes = maxBytes;
    }

    /** Returns a list that is kept or is being worked out, or else null. */
    public @Nullable Listed find(Key key) {
        CompletableFuture<Listed> known = known(key);
        return known == null ? null : known.join();
    }

    /** Like {@link #find}, and has the list worked out on this thread if there is none. A failure is not kept. */
    public Listed get(Key key, Supplier<SitemapParts> work) {
        if (lifetime.isZero()) {
            return new Listed(work.get(), clock.instant());
        }
        CompletableFuture<Listed> own = new CompletableFuture<>();
        CompletableFuture<Listed> known = knownOrElse(key, own);
        if (known != own) {
            return known.join();
        }
        try {
            Listed listed = new Listed(work.get(), clock.instant());
            end(key, listed);
            own.complete(listed);
            return listed;
        } catch (Throwable failure) {
            end(key, null);
            own.completeExceptionally(failure);
            throw failure;
        }
    }

    private synchronized @Nullable CompletableFuture<Listed> known(Key key) {
        Listed listed = lists.get(key);
        return listed == null || isExpired(listed) ? inWork.get(key) : CompletableFuture.completedFuture(listed);
    }

    private synchronized CompletableFuture<Listed> knownOrElse(Key key, CompletableFuture<Listed> own) {
        return Objects.requireNonNullElseGet(known(key), () -> inWork.computeIfAbsent(key, first -> own));
    }

    private synchronized void end(Key key, @Nullable Listed listed) {
        inWork.remove(key);
        lists.values().removeIf(this::isExpired);
        if (listed != null) {
            lists.put(key, listed);
        }
        long bytes =
                lists.values().stream().mapToLong(each -> each.parts().bytes()).sum();
        for (Iterator<Listed> oldest = lists.values().iterator();
                bytes > maxBytes || lists.size() > MAX_ENTRIES;
                oldest.remove()) {
            bytes -= oldest.next().parts().bytes();
        }
    }

    private boolean isExpired(Listed listed) {
        return Duration.between(listed.at(), clock.instant()).compareTo(lifetime) >= 0;
    }
}
