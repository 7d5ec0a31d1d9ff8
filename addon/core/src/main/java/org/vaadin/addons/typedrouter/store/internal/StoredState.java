package org.vaadin.addons.typedrouter.store.internal;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.StateStore;

/** All that the router does with an application's store. Each method ends within seconds, and throws {@link NotStored} if it has failed. */
public final class StoredState {

    private static final String LISTS = "lists";
    private static final Duration BETWEEN_CLEAN_UPS = Duration.ofHours(1);

    private final StateStore store;
    private final Clock clock;
    private final StoreCalls calls;
    private final TokenStore tokens;
    private volatile Instant nextCleanUp = Instant.MIN;

    public StoredState(StateStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
        calls = new StoreCalls(clock);
        tokens = new TokenStore(store, clock);
    }

    /** Returns the items of a token, or null if it cannot be read for any reason. */
    public @Nullable List<String> readToken(String tenant, String token) {
        try {
            return TokenStore.isToken(token)
                    ? call(() -> tokens.read(tenant, token)).orElse(null)
                    : null;
        } catch (NotStored logged) {
            return null;
        }
    }

    public String makeToken(StateOwner owner, List<String> items) {
        requireUser(owner, "token.logIn");
        return call(() -> tokens.make(owner, items));
    }

    public SavedLists lists(StateOwner owner) {
        return owner.user().isEmpty()
                ? SavedLists.NONE
                : call(() -> SavedLists.parse(store.read(owner, LISTS).orElse(null)));
    }

    /** Returns the lists after a change that adds and removes no view. */
    public SavedLists change(StateOwner owner, UnaryOperator<SavedLists> change) {
        requireUser(owner, "views.logIn");
        return call(() -> update(owner, change));
    }

    /** The tokens are pinned first, so that no view names one that can expire. */
    public SavedLists add(StateOwner owner, SavedView view) {
        requireUser(owner, "views.logIn");
        return call(() -> {
            try {
                view.tokens().forEach(token -> tokens.pin(owner.tenant(), token, view.id()));
                return update(owner, lists -> lists.has(view) ? lists : lists.with(view));
            } catch (NotStored refused) {
                unpin(owner, view);
                throw refused;
            }
        });
    }

    public SavedLists delete(StateOwner owner, SavedView view) {
        requireUser(owner, "views.logIn");
        return call(() -> {
            AtomicBoolean own = new AtomicBoolean();
            SavedLists rest = update(owner, lists -> {
                own.set(lists.has(view));
                return lists.without(view);
            });
            if (own.get()) {
                unpin(owner, view);
            }
            return rest;
        });
    }

    private void unpin(StateOwner owner, SavedView view) {
        view.tokens().stream()
                .filter(TokenStore::isToken)
                .forEach(token -> tokens.unpin(owner.tenant(), token, view.id()));
    }

    private SavedLists update(StateOwner owner, UnaryOperator<SavedLists> change) {
        AtomicReference<SavedLists> after = new AtomicReference<>();
        Formats.update(store, owner, LISTS, before -> {
            SavedLists next = change.apply(SavedLists.parse(before));
            after.set(next);
            return new Formats.Next(next.format(), null);
        });
        return requireNonNull(after.get());
    }

    private static void requireUser(StateOwner owner, String messageKey) {
        if (owner.user().isEmpty()) {
            throw new NotStored(messageKey);
        }
    }

    private <T> T call(Callable<T> work) {
        T result = calls.await(work);
        Instant now = clock.instant();
        if (now.isAfter(nextCleanUp)) {
            nextCleanUp = now.plus(BETWEEN_CLEAN_UPS);
            calls.start(() -> store.deleteExpired(now));
        }
        return result;
    }
}
