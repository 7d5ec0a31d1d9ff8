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
    private final List<String> segments;
    private final Map<String, String> values;

    PathMatch(R route, Form form, List<String> segments, List<String> decoded) {
        this.route = route;
        this.form = form;
        this.segments = segments;
        Map<String, String> found = new LinkedHashMap<>(4);
        for (int i = 0; i < form.segments().size(); i++) {
            Segment segment = form.segments().get(i);
            if (segment.isSplat()) {
                found.put(segment.text(), String.join("/", decoded.subList(i, decoded.size())));
            } else if (!segment.isStatic()) {
                String text = decoded.get(i);
                found.put(
                        segment.text(),
                        text.substring(
                                segment.prefix().length(),
                                text.length() - segment.suffix().length()));
            }
        }
        this.values = Collections.unmodifiableMap(found);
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
        return segments;
    }

    /** Returns how many segments the chain takes up to and including this level, with all that a splat takes. */
    public int end(int level) {
        int end = form.ends().get(level);
        return end == form.segments().size() ? segments.size() : end;
    }

    @Override
    public String toString() {
        return route + " at /" + String.join("/", segments);
    }
}
