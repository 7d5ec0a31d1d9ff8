package org.vaadin.addons.typedrouter.match.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One way in which a path matches a route. Immutable.
 *
 * @param <R> what the caller keeps for each route
 */
public final class PathMatch<R> {

    private final R route;
    private final Form form;
    private final String[] segments;
    private final Map<String, String> values;

    PathMatch(R route, Form form, Capture[] captures, String[] segments, String[] decoded) {
        this.route = route;
        this.form = form;
        this.segments = segments;
        this.values = valuesOf(captures, decoded);
    }

    private static Map<String, String> valuesOf(Capture[] captures, String[] decoded) {
        if (captures.length == 0) {
            return Map.of();
        }
        if (captures.length == 1) {
            return Map.of(captures[0].name(), captures[0].valueIn(decoded));
        }
        Map<String, String> found = new LinkedHashMap<>(4);
        for (Capture capture : captures) {
            found.put(capture.name(), capture.valueIn(decoded));
        }
        return Collections.unmodifiableMap(found);
    }

    /** Returns the route at the end of the chain. */
    public R route() {
        return route;
    }

    /** Returns the decoded values from left to right. An absent optional has no entry; a splat always has one. */
    public Map<String, String> values() {
        return values;
    }

    /** Returns the segments of the path, still encoded. */
    public List<String> segments() {
        return List.of(segments);
    }

    /** Returns how many segments the chain takes up to and including this level, with all that a splat takes. */
    public int end(int level) {
        int end = form.ends().get(level);
        return end == form.segments().size() ? segments.length : end;
    }

    @Override
    public String toString() {
        return route + " at /" + String.join("/", segments);
    }
}
