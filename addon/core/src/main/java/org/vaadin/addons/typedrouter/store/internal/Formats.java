package org.vaadin.addons.typedrouter.store.internal;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.StateStore;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What all stored texts share: they are query strings that start with their version, and change by compare and set. */
final class Formats {

    private static final String VERSION = "1";
    private static final int MAX_TRIES = 100;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Formats() {}

    /** A text to write, and when it may be deleted. */
    record Next(String text, @Nullable Instant expires) {}

    static String format(Stream<Map.Entry<String, String>> pairs) {
        return SearchParams.of(
                        Stream.concat(Stream.of(Map.entry("v", VERSION)), pairs).toList())
                .toQueryString();
    }

    /** Throws on what a later release has written, so that it is not overwritten. */
    static SearchParams parse(@Nullable String text) {
        SearchParams pairs = SearchParams.parse(text == null ? "" : text);
        if (text != null && !pairs.has("v", VERSION)) {
            throw new IllegalStateException("A stored text is not of format " + VERSION);
        }
        return pairs;
    }

    /** Changes a text, and starts over if another request has changed it meanwhile. A change that returns null writes nothing. */
    static void update(
            StateStore store, StateOwner owner, String key, Function<@Nullable String, @Nullable Next> change) {
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            String before = store.read(owner, key).orElse(null);
            Next next = change.apply(before);
            if (next == null
                    || next.text().equals(before)
                    || store.replace(owner, key, before, next.text(), next.expires())) {
                return;
            }
        }
        throw new IllegalStateException("Other requests keep changing " + key);
    }

    /** Returns 128 random bits. In hexadecimal, so that neither a database that ignores case nor a chat's link finder changes them. */
    static String newId() {
        byte[] bits = new byte[16];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }
}
