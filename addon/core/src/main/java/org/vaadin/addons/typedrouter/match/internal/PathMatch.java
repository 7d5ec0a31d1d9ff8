package org.vaadin.addons.typedrouter.match.internal;

import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * One way in which a path matches a route. Immutable.
 *
 * @param <R> what the caller keeps for each route
 */
public final class PathMatch<R> {

    private final R route;
    private final Reading reading;
    private final String rawPath;
    private final Map<String, String> values;

    PathMatch(R route, Reading reading, String rawPath, DecodedPath decoded) {
        this.route = route;
        this.reading = reading;
        this.rawPath = rawPath;
        this.values = new CapturedValues(reading.captures(), decoded);
    }

    /** Returns the route at the end of the chain. */
    public R route() {
        return route;
    }

    /** Tells whether the route takes these values. */
    public boolean fits() {
        return reading.takes().test(values);
    }

    /** Returns the decoded values from left to right. An absent optional has no entry; a splat always has one. */
    public Map<String, String> values() {
        return values;
    }

    /** Tells whether the segment at an index is static text, and holds no value. */
    public boolean isStatic(int index) {
        return reading.captures().stream()
                .noneMatch(value -> value.splat() ? index >= value.index() : index == value.index());
    }

    /** Returns the segments of the path, still encoded. */
    public List<String> segments() {
        return PathText.split(rawPath);
    }

    /** Returns how many segments the chain takes up to and including this level, with all that a splat takes. */
    public int end(int level) {
        List<Integer> ends = reading.ends();
        int end = ends.get(level);
        return end == ends.get(ends.size() - 1) ? segments().size() : end;
    }

    @Override
    public String toString() {
        return route + " at /" + String.join("/", segments());
    }
}
