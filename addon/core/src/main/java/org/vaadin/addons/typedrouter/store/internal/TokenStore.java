package org.vaadin.addons.typedrouter.store.internal;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.StateStore;

/** Makes and reads tokens. A token is its tenant's, so that a link can be shared, and counts against the owner who has made it. */
final class TokenStore {

    static final int MAX_TOKENS = 2_000;
    static final int MAX_LENGTH = 1_000_000;
    static final long MAX_TOTAL_LENGTH = 64L * MAX_LENGTH;

    private static final Duration LIFETIME = Duration.ofDays(30);

    /** Added to the lifetime, so that reading need not write each time. */
    private static final Duration SLACK = Duration.ofHours(1);

    private static final int CHECKED_AT_ONCE = 20;
    private static final String INDEX = "tokens";
    private static final Pattern TOKEN = Pattern.compile("[0-9a-f]{32}");

    /** A line of an owner's index. Until it is due, the token is known to last. */
    private record Made(String token, String digest, int length, long due) {

        static Made parse(String line) {
            String[] parts = line.split(" ", -1);
            return new Made(parts[0], parts[1], Integer.parseInt(parts[2]), Long.parseLong(parts[3]));
        }

        Map.Entry<String, String> format() {
            return Map.entry("made", token + " " + digest + " " + length + " " + due);
        }
    }

    private final StateStore store;
    private final Clock clock;

    TokenStore(StateStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    static boolean isToken(String text) {
        return TOKEN.matcher(text).matches();
    }

    /** Returns the items of a token that lasts, and lets it last from now. */
    Optional<List<String>> read(String tenant, String token) {
        Optional<TokenValue> value = find(tenant, token);
        if (value.isPresent() && value.get().expires().isBefore(clock.instant().plus(LIFETIME))) {
            change(tenant, token, pins -> pins);
        }
        return value.map(TokenValue::split);
    }

    private Optional<TokenValue> find(String tenant, String token) {
        return store.read(new StateOwner(tenant, ""), token)
                .map(TokenValue::parse)
                .filter(value -> value.lastsAt(clock.instant()));
    }

    /** The index comes first, so that two nodes agree on the token, and none is stored without being counted. */
    String make(StateOwner owner, List<String> items) {
        String joined = TokenValue.join(items);
        if (joined.length() > MAX_LENGTH) {
            throw new NotStored("token.tooLarge");
        }
        String token = reserve(
                owner,
                new Made(
                        Formats.newId(),
                        Digests.of(joined).substring(0, 32),
                        joined.length(),
                        nextExpiry().getEpochSecond()));
        Formats.update(
                store,
                new StateOwner(owner.tenant(), ""),
                token,
                before -> new TokenValue(
                                nextExpiry(),
                                before == null
                                        ? List.of()
                                        : TokenValue.parse(before).pins(),
                                joined)
                        .format());
        return token;
    }

    private String reserve(StateOwner owner, Made wanted) {
        AtomicReference<String> token = new AtomicReference<>(wanted.token());
        Formats.update(store, owner, INDEX, before -> {
            List<Made> index = withoutExpired(owner, Formats.parse(before).getAll("made"), wanted);
            Made equal = index.stream()
                    .filter(made -> made.digest().equals(wanted.digest()))
                    .findFirst()
                    .orElse(null);
            token.set(equal == null ? wanted.token() : equal.token());
            if (equal == null) {
                if (!hasRoom(index, wanted)) {
                    throw new NotStored("token.tooMany");
                }
                index.add(wanted);
            }
            return new Formats.Next(Formats.format(index.stream().map(Made::format)), null);
        });
        return requireNonNull(token.get());
    }

    private static boolean hasRoom(List<Made> index, Made wanted) {
        return index.size() < MAX_TOKENS
                && index.stream().mapToLong(Made::length).sum() + wanted.length() <= MAX_TOTAL_LENGTH;
    }

    /** Others' visits and saved views can keep a token, so only the token itself tells whether it has gone. It looks at a few, or at enough to make room. */
    private List<Made> withoutExpired(StateOwner owner, List<String> lines, Made wanted) {
        List<Made> index = new ArrayList<>(lines.stream().map(Made::parse).toList());
        int checked = 0;
        for (ListIterator<Made> each = index.listIterator();
                each.hasNext() && (checked < CHECKED_AT_ONCE || !hasRoom(index, wanted)); ) {
            Made made = each.next();
            if (made.due() <= clock.instant().getEpochSecond()) {
                checked++;
                find(owner.tenant(), made.token())
                        .map(value -> value.pins().isEmpty() ? value.expires() : nextExpiry())
                        .ifPresentOrElse(
                                due -> each.set(
                                        new Made(made.token(), made.digest(), made.length(), due.getEpochSecond())),
                                each::remove);
            }
        }
        return index;
    }

    /** Keeps a token for as long as a saved view names it. */
    void pin(String tenant, String token, String view) {
        if (!isToken(token)
                || !change(
                        tenant,
                        token,
                        pins -> Stream.concat(pins.stream(), Stream.of(view))
                                .distinct()
                                .toList())) {
            throw new NotStored("views.tokenGone");
        }
    }

    void unpin(String tenant, String token, String view) {
        change(
                tenant,
                token,
                pins -> pins.stream().filter(pin -> !pin.equals(view)).toList());
    }

    /** Counts as a use, and returns whether the token was still there. */
    private boolean change(String tenant, String token, UnaryOperator<List<String>> pins) {
        AtomicBoolean found = new AtomicBoolean();
        Formats.update(store, new StateOwner(tenant, ""), token, before -> {
            TokenValue value = before == null ? null : TokenValue.parse(before);
            found.set(value != null && value.lastsAt(clock.instant()));
            return value != null && found.get()
                    ? new TokenValue(nextExpiry(), pins.apply(value.pins()), value.items()).format()
                    : null;
        });
        return found.get();
    }

    private Instant nextExpiry() {
        return clock.instant().plus(LIFETIME).plus(SLACK);
    }
}
