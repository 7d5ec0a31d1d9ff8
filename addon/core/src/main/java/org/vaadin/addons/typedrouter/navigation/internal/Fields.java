package org.vaadin.addons.typedrouter.navigation.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Writes named values as a query string, the one format that both Java and browsers read with no JSON library. */
public final class Fields {

    private final List<String> keysAndValues = new ArrayList<>();

    /** Adds a value unless it is null or empty. */
    public Fields put(String key, @Nullable Object value) {
        String text = value == null ? "" : value.toString();
        if (!text.isEmpty()) {
            keysAndValues.add(key);
            keysAndValues.add(text);
        }
        return this;
    }

    public Fields flag(String key, boolean set) {
        return put(key, set ? "1" : null);
    }

    @Override
    public String toString() {
        return SearchParams.of(keysAndValues.toArray(String[]::new)).toString();
    }
}
