package org.vaadin.addons.typedrouter.url;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.FormCoding;

/**
 * One key and value.
 *
 * @param original the pair as it goes back to the address bar, if its escapes were not valid UTF-8
 */
record Pair(String key, String value, @Nullable String original) implements Map.Entry<String, String>, Serializable {

    static Pair of(String key, String value) {
        Objects.requireNonNull(key, "A search parameter's key is null");
        Objects.requireNonNull(value, "A search parameter's value is null; use without(key) to remove a key");
        return new Pair(FormCoding.wellFormed(key), FormCoding.wellFormed(value), null);
    }

    @Override
    public String getKey() {
        return key;
    }

    @Override
    public String getValue() {
        return value;
    }

    @Override
    public String setValue(String value) {
        throw new UnsupportedOperationException("SearchParams is immutable; use with(key, value)");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map.Entry<?, ?> entry && key.equals(entry.getKey()) && value.equals(entry.getValue());
    }

    @Override
    public int hashCode() {
        return key.hashCode() ^ value.hashCode();
    }

    @Override
    public String toString() {
        return key + "=" + value;
    }
}
