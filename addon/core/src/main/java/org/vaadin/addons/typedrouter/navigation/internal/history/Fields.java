package org.vaadin.addons.typedrouter.navigation.internal.history;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.FormCoding;

/** Writes named values as a query string, the one format that both Java and browsers read with no JSON library. */
public final class Fields {

    private final StringBuilder out = new StringBuilder(128);

    /** Adds a value unless it is null or empty. The key must need no escapes. */
    public Fields put(String key, @Nullable Object value) {
        String text = value == null ? "" : value.toString();
        if (!text.isEmpty()) {
            FormCoding.encode(
                    text, out.append(out.isEmpty() ? "" : "&").append(key).append('='));
        }
        return this;
    }

    public Fields flag(String key, boolean set) {
        return put(key, set ? "1" : null);
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
