package org.vaadin.addons.typedrouter.match.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A parsed path pattern. Immutable.
 *
 * <ul>
 *   <li>{@code products} is static text. It is never decoded: {@code 100%} matches {@code 100%25}.
 *   <li>{@code :id} takes one segment. A name is made of letters, digits, {@code _} and {@code -}.
 *   <li>{@code @:user} and {@code :name.pdf} have static text around the value. A colon right after a letter or digit
 *       is static text ({@code a:b}), so braces mark the parameter where it would be unclear: {@code v{:n}beta}.
 *   <li>A {@code ?} at its end makes a segment optional.
 *   <li>{@code *} takes the rest of the path, also nothing.
 * </ul>
 */
public final class RoutePattern implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The name under which the rest of the path is found among the values. */
    public static final String SPLAT = "*";

    /** The pattern of index and pathless routes. */
    public static final RoutePattern EMPTY = new RoutePattern(List.of());

    /** Each optional segment doubles the forms that are registered, here and in Flow. */
    static final int MAX_OPTIONALS = 8;

    static final String TOO_MANY_OPTIONALS =
            "a path has at most " + MAX_OPTIONALS + " optional segments. Move some to a search record";

    private final List<Segment> segments;
    private final List<String> names;

    /** Made on first use. A race only makes it twice. */
    private transient volatile @Nullable PathBuilder builder;

    private RoutePattern(List<Segment> segments) {
        this.segments = List.copyOf(segments);
        this.names = segments.stream()
                .filter(s -> !s.isStatic())
                .map(Segment::text)
                .distinct()
                .toList();
    }

    /**
     * Parses a pattern, ignoring a leading and a trailing slash. One that repeats a name can be built, but
     * {@link #concat} and so matching refuse it.
     *
     * @throws IllegalArgumentException with the position (counted from 0) and the remedy, if it is malformed
     */
    public static RoutePattern parse(String pattern) {
        List<Segment> segments = PatternParser.parse(pattern);
        return segments.isEmpty() ? EMPTY : new RoutePattern(segments);
    }

    /**
     * Returns this pattern followed by a child's.
     *
     * @throws IllegalArgumentException if a name would be there twice, or if a path would follow a splat
     */
    public RoutePattern concat(RoutePattern child) {
        if (child.isEmpty()) {
            return this;
        }

        if (names.contains(SPLAT)) {
            throw cannotNest(child, "nothing can follow *, which takes the rest of the path. Make it a sibling");
        }
        Set<String> taken = new HashSet<>(names);
        for (Segment segment : child.segments) {
            if (!segment.isStatic() && !taken.add(segment.text())) {
                throw cannotNest(child, ":" + segment.text() + " is there twice. Rename one of them");
            }
        }
        List<Segment> joined = new ArrayList<>(segments);
        joined.addAll(child.segments);
        if (joined.stream().filter(Segment::optional).count() > MAX_OPTIONALS) {
            throw cannotNest(child, TOO_MANY_OPTIONALS);
        }
        return new RoutePattern(joined);
    }

    /** Tells whether the pattern has no segments. */
    public boolean isEmpty() {
        return segments.isEmpty();
    }

    /** Returns the names of the parameters from left to right, with {@link #SPLAT} for a splat. */
    public List<String> names() {
        return names;
    }

    /** Tells whether a path can be built with no value for this name, as for {@code :name?} and the splat. */
    public boolean isOptional(String name) {
        return segments.stream().anyMatch(s -> !s.isStatic() && s.text().equals(name) && (s.optional() || s.isSplat()));
    }

    /**
     * Builds an encoded ASCII path with a leading slash. Optional static text is included, an empty optional value
     * counts as absent, and values that the pattern does not name are ignored.
     *
     * @throws IllegalArgumentException naming the parameter, if a value is missing or would not be read back
     */
    public String build(Map<String, String> values) {
        return build(values, reading -> true);
    }

    /**
     * Like {@link #build(Map)}, for a caller whose types rule out some readings of a path: {@code :year?/:slug?} can
     * go without its year if the slug is no number.
     *
     * @param accept tells whether the route would accept these values, as it does when matching
     */
    public String build(Map<String, String> values, Predicate<Map<String, String>> accept) {
        PathBuilder current = builder;
        if (current == null) {
            current = new PathBuilder(this);
            builder = current;
        }
        return current.build(values, accept);
    }

    /**
     * Returns templates for Flow's registry that together match what this pattern matches, the fullest first. There is
     * one for each choice of optional segments, the splat is named {@code splat}, and Flow's value of a parameter
     * includes its prefix and suffix.
     */
    public List<String> flowTemplates() {
        return FlowTemplates.of(this);
    }

    List<Segment> segments() {
        return segments;
    }

    private IllegalArgumentException cannotNest(RoutePattern child, String problemAndRemedy) {
        return new IllegalArgumentException(
                "The route \"" + child + (isEmpty() ? "\" cannot be matched" : "\" cannot be inside \"" + this + "\"")
                        + ": " + problemAndRemedy + ".");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RoutePattern pattern && segments.equals(pattern.segments);
    }

    @Override
    public int hashCode() {
        return segments.hashCode();
    }

    /** Returns the pattern as declared, without a leading or trailing slash. */
    @Override
    public String toString() {
        return segments.stream().map(Segment::source).collect(Collectors.joining("/"));
    }
}
