package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.typedrouter.match.internal.Segment.Kind;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Reads the syntax that {@link RoutePattern} describes. Every error points at its position. */
final class PatternParser {

    private static final String BRACES =
            "braces only mark where a parameter starts and ends. Write :id, or v{:id}beta next to letters";

    private final String pattern;

    private PatternParser(String pattern) {
        this.pattern = pattern;
    }

    static List<Segment> parse(String pattern) {
        return new PatternParser(pattern).segments();
    }

    private List<Segment> segments() {
        checkCharacters();
        List<Segment> segments = new ArrayList<>();
        int optionals = 0;
        int start = pattern.startsWith("/") ? 1 : 0;
        while (start < pattern.length()) {
            if (!segments.isEmpty() && segments.get(segments.size() - 1).isSplat()) {
                throw error(start, "nothing can follow *, which takes the rest of the path. Use :name for one segment");
            }
            int slash = pattern.indexOf('/', start);
            int end = slash < 0 ? pattern.length() : slash;
            Segment segment = segment(start, end);
            if (segment.optional() && ++optionals > RoutePattern.MAX_OPTIONALS) {
                throw error(end - 1, RoutePattern.TOO_MANY_OPTIONALS);
            }
            segments.add(segment);
            start = end + 1;
        }
        return segments;
    }

    private void checkCharacters() {
        for (int at = 0; at < pattern.length(); at = pattern.offsetByCodePoints(at, 1)) {
            int type = Character.getType(pattern.codePointAt(at));
            if (type == Character.CONTROL || type == Character.SURROGATE) {
                throw error(at, "U+%04X cannot be part of a path. Remove it".formatted(pattern.codePointAt(at)));
            }
        }
    }

    private Segment segment(int start, int sourceEnd) {
        String source = pattern.substring(start, sourceEnd);
        if (source.equals(RoutePattern.SPLAT)) {

            return Segment.SPLAT;
        }
        boolean optional = source.endsWith("?");
        int end = optional ? sourceEnd - 1 : sourceEnd;
        if (start == end) {
            throw error(start, "the segment is empty. Remove the extra " + (optional ? "?" : "slash"));
        }
        if (pattern.charAt(start) == ' ' || pattern.charAt(end - 1) == ' ') {
            throw error(
                    pattern.charAt(start) == ' ' ? start : end - 1,
                    "a segment cannot start or end with a space. Remove it");
        }
        int colon = parameterStart(start, end);
        if (colon >= 0) {
            return parameter(start, colon, end, optional, source);
        }
        String text = staticText(start, end);
        if (PathText.isDotSegment(text)) {
            throw error(start, "browsers remove . and .. from a path. Declare the route where it belongs in the tree");
        }
        return new Segment(Kind.STATIC, text, "", "", optional, source);
    }

    private Segment parameter(int start, int colon, int end, boolean optional, String source) {
        boolean braced = colon > start && pattern.charAt(colon - 1) == '{';
        String prefix = staticText(start, braced ? colon - 1 : colon);
        int nameEnd = colon + 1;
        while (nameEnd < end && isNamePart(pattern.codePointAt(nameEnd))) {
            nameEnd = pattern.offsetByCodePoints(nameEnd, 1);
        }
        String name = pattern.substring(colon + 1, nameEnd);
        if (name.isEmpty()) {
            throw error(colon, "the parameter has no name. Write one after the colon, as in :id");
        }

        if (pattern.startsWith("(", nameEnd)) {
            throw error(
                    nameEnd,
                    "a parameter takes no regular expression. Give its record component a type or a constraint");
        }
        if (braced && !pattern.startsWith("}", nameEnd)) {
            throw error(nameEnd, "the brace is not closed. Put } right after the name");
        }
        int suffixStart = braced ? nameEnd + 1 : nameEnd;
        for (int at = suffixStart; at < end; at++) {
            if (pattern.charAt(at) == ':') {
                throw error(at, "a segment holds one parameter at most. Put a slash between them");
            }
        }
        return new Segment(Kind.PARAMETER, name, prefix, staticText(suffixStart, end), optional, source);
    }

    private int parameterStart(int start, int end) {
        for (int at = start; at < end; at++) {
            if (pattern.charAt(at) == ':' && (at == start || !Character.isLetterOrDigit(pattern.codePointBefore(at)))) {
                return at;
            }
        }
        return -1;
    }

    private String staticText(int start, int end) {
        for (int at = start; at < end; at++) {
            switch (pattern.charAt(at)) {
                case '*' ->
                    throw error(at, "* must be the whole last segment. Write files/*, or :name.pdf for a suffix");
                case '?' ->
                    throw error(at, "? makes a segment optional and must end it. Declare a query with a search record");
                case '{', '}' -> throw error(at, BRACES);
                default -> {}
            }
        }
        return pattern.substring(start, end);
    }

    private static boolean isNamePart(int codePoint) {
        return Character.isLetterOrDigit(codePoint) || codePoint == '_' || codePoint == '-';
    }

    private IllegalArgumentException error(int position, String problemAndRemedy) {
        return new IllegalArgumentException(
                "Malformed route pattern \"" + pattern + "\" at position " + position + ": " + problemAndRemedy + ".");
    }
}
