package org.vaadin.addons.typedrouter.navigation.internal.loading;

import com.vaadin.flow.server.VaadinSession;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;

/**
 * The loads that documents have run, until the UI of each comes for them. A crawler starts no UI, so there is a bound over all users, and
 * each is dropped after a time. They are no part of a session, which they would keep large. Thread-safe.
 */
public final class HeldLoads {

    /** Whose document it was, and of which public path. */
    private record Key(String session, String user, String path) {}

    private record Held(LoaderData data, Instant until) {}

    private final RouterSettings settings;

    /** Oldest first. */
    private final Map<Key, Held> held = new LinkedHashMap<>();

    private boolean sweepIsDue;

    private HeldLoads(RouterSettings settings) {
        this.settings = settings;
    }

    public static HeldLoads of(RouterApp app) {
        return app.shared(HeldLoads.class, () -> new HeldLoads(app.settings()));
    }

    public synchronized void hold(VaadinSession session, String user, String path, LoaderData data) {
        Key key = keyOf(session, user, path);
        cancel(held.remove(key));
        held.put(key, new Held(data, settings.clock().instant().plus(settings.preloadStaleTime())));
        trim();
    }

    public synchronized @Nullable LoaderData take(VaadinSession session, String user, String path) {
        trim();
        Held found = held.isEmpty() ? null : held.remove(keyOf(session, user, path));
        return found == null ? null : found.data();
    }

    public synchronized int size() {
        return held.size();
    }

    private static Key keyOf(VaadinSession session, String user, String path) {
        return new Key(session.getSession().getId(), user, path);
    }

    private void trim() {
        Instant now = settings.clock().instant();
        for (Iterator<Held> oldest = held.values().iterator(); oldest.hasNext(); ) {
            Held next = oldest.next();
            if (held.size() <= settings.maxHeldDocuments() && now.isBefore(next.until())) {
                break;
            }
            oldest.remove();
            cancel(next);
        }
        if (!held.isEmpty() && !sweepIsDue) {
            // The last results must go even if no further request comes.
            sweepIsDue = true;
            CompletableFuture.delayedExecutor(
                            settings.preloadStaleTime().toMillis() + 1, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(this::sweep);
        }
    }

    private synchronized void sweep() {
        sweepIsDue = false;
        trim();
    }

    private static void cancel(@Nullable Held dropped) {
        if (dropped != null) {
            dropped.data()
                    .loads()
                    .forEach(load ->
                            load.job().stop(new CancellationException("No page has come for the document's data")));
        }
    }
}
