package org.vaadin.addons.typedrouter.match.internal;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Fills a pattern with values, and refuses those that matching would not give back. */
final class PathBuilder {

    private final RoutePattern pattern;

    /** Null without optional segments, when a path has only one reading. */
    private final @Nullable RouteMatcher<RoutePattern> reader;

    PathBuilder(RoutePattern pattern) {
        this.pattern = pattern;
        if (pattern.segments().stream().anyMatch(Segment::optional)) {
            reader = new RouteMatcher<>();
            reader.add(List.of(pattern), pattern);
        } else {
            reader = null;
        }
    }

    String build(Map<String, String> values, Predicate<Map<String, String>> accept) {
        StringJoiner joiner = new StringJoiner("/", "/", "");
        for (Segment segment : pattern.segments()) {
            if (segment.isStatic()) {
                joiner.add(PathText.encodeStatic(segment.text()));
                continue;
            }
            String name = segment.text();
            String value = valueOf(name, values);
            if (value.isEmpty()) {
                if (!segment.optional() && !segment.isSplat()) {
                    throw error(
                            name, values.get(name) == null ? "has no value" : "is empty, and a path segment cannot be");
                }
            } else if (segment.isSplat()) {
                for (String part : value.split("/", -1)) {
                    if (part.isEmpty()) {
                        throw error(name, "has a leading, trailing or doubled slash, which a path does not keep");
                    }
                    joiner.add(encode(name, part));
                }
            } else {
                joiner.add(PathText.encodeStatic(segment.prefix())
                        + encode(name, value)
                        + PathText.encodeStatic(segment.suffix()));
            }
        }
        String path = joiner.toString();
        checkReading(path, values, accept);
        return path;
    }

    private String encode(String name, String value) {
        if (PathText.isDotSegment(value)) {
            throw error(name, "cannot hold \"" + value + "\", which browsers remove from a path");
        }
        try {
            return PathText.encode(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(subject(name) + " cannot be encoded. " + e.getMessage(), e);
        }
    }

    private void checkReading(String path, Map<String, String> values, Predicate<Map<String, String>> accept) {
        PathMatch<RoutePattern> match = reader == null ? null : reader.match(path, m -> accept.test(m.values()));
        if (match == null) {
            return;
        }
        for (String name : pattern.names()) {
            String value = valueOf(name, values);
            if (!value.isEmpty() && !value.equals(valueOf(name, match.values()))) {
                throw error(
                        name,
                        "would not be read back from " + path
                                + ", where another segment takes its value. Give the optional parameters before it a value too");
            }
        }
    }

    private static String valueOf(String name, Map<String, String> values) {
        String value = values.get(name);
        return value == null ? "" : value;
    }

    private IllegalArgumentException error(String name, String problem) {
        return new IllegalArgumentException(subject(name) + " " + problem + ".");
    }

    private String subject(String name) {
        return "Cannot build a path for \"" + pattern + "\": "
                + (name.equals(RoutePattern.SPLAT) ? "the splat *" : ":" + name);
    }
}
