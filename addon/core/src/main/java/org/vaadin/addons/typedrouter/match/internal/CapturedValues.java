package org.vaadin.addons.typedrouter.match.internal;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of a match, read from its path when they are asked for. There are too few for hashing to pay. */
final class CapturedValues extends AbstractMap<String, String> {
    private final List<Capture> captures;
    private final DecodedPath path;

    CapturedValues(List<Capture> captures, DecodedPath path) {
        this.captures = captures;
        this.path = path;
    }

    @Override
    public @Nullable String get(@Nullable Object name) {
        for (int i = 0; i < captures.size(); i++) {
            Capture capture = captures.get(i);
            if (capture.name().equals(name)) {
                return capture.valueIn(path);
            }
        }
        return null;
    }

    @Override
    public int size() {
        return captures.size();
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Capture capture : captures) {
            values.put(capture.name(), capture.valueIn(path));
        }
        return Collections.unmodifiableMap(values).entrySet();
    }
}
