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

    private final Candidate<R> candidate;
    private final Form form;
    private final String rawPath;
    private final Map<String, String> values;

    PathMatch(Candidate<R> candidate, Form form, Capture[] captures, String rawPath, DecodedPath decoded) {
        this.candidate = candidate;
        this.form = form;
        this.rawPath = rawPath;
        this.values = new CapturedValues(captures, decoded);
    }

    /** Returns the route at the end of the chain. */
    public R route() {
        return candidate.route;
    }

    /** Tells whether the route takes these values. */
    public boolean fits() {
        return candidate.takes.test(values);
    }

    /** Returns the decoded values from left to right. An absent optional has no entry; a splat always has one. */
    public Map<String, String> values() {
        return values;
    }

    /** Returns the segments of the path, still encoded. */
    public List<String> segments() {
        return PathText.split(rawPath);
    }

    /** Returns how many segments the chain takes up to and including this level, with all that a splat takes. */
    public int end(int level) {
        int end = form.ends().get(level);
        return end == form.segments().size() ? segments().size() : end;
    }

    @Override
    public String toString() {
        return route() + " at /" + String.join("/", segments());
    }
}
