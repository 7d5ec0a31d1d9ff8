package org.vaadin.addons.typedrouter.url.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Splits, decodes and encodes the path of a URL. A path is split first, and each segment is then decoded once. */
public final class PathText {

    private static final String HEX = "0123456789ABCDEF";
    private static final String VALUE_MARKS = "-_.!~*'()";

    // No colon: in the first segment of a relative href it would start a scheme.
    private static final String STATIC_MARKS = VALUE_MARKS + "@$&+,=";
    private static final String URL_MARKS = STATIC_MARKS + ":;/?#";
    private static final String REFUSED_WHEN_DECODED = "/\\%;\0\n\r\u2028\u2029";

    private PathText() {}

    /** Returns the segments, still encoded. The leading slash and trailing ones are ignored; inner empty ones stay. */
    public static List<String> split(String rawPath) {
        int end = rawPath.length();
        while (end > 0 && rawPath.charAt(end - 1) == '/') {
            end--;
        }
        List<String> segments = new ArrayList<>();
        int start = rawPath.startsWith("/") ? 1 : 0;
        while (start < end) {
            int slash = rawPath.indexOf('/', start);
            int stop = slash < 0 ? end : slash;
            segments.add(rawPath.substring(start, stop));
            start = stop + 1;
        }
        return Collections.unmodifiableList(segments);
    }

    /** Decodes once. A plus is a plus, and an escape that is malformed or not part of valid UTF-8 stays as written. */
    public static String decode(String rawSegment) {
        int at = rawSegment.indexOf('%');
        if (at < 0) {
            return rawSegment;
        }
        StringBuilder text = new StringBuilder(rawSegment.length()).append(rawSegment, 0, at);
        while (at < rawSegment.length()) {
            int codePoint = escapedCodePoint(rawSegment, at);
            if (codePoint < 0) {
                text.append(rawSegment.charAt(at++));
            } else {
                text.appendCodePoint(codePoint);
                at += 3 * utf8Length(codePoint);
            }
        }
        return text.toString();
    }

    /**
     * Escapes all but {@code A-Z a-z 0-9 - _ . ! ~ * ' ( )}.
     *
     * @throws IllegalArgumentException for a lone surrogate, which UTF-8 cannot carry
     */
    public static String encode(String value) {
        return escape(value, VALUE_MARKS, false);
    }

    /** Like {@link #encode}, for the static text of a pattern: {@code @ $ & + , =} stay readable. */
    public static String encodeStatic(String text) {
        return escape(text, STATIC_MARKS, false);
    }

    /**
     * Escapes what may not stand in a URL, a stray {@code %} included. Escapes and delimiters stay, so the result
     * decodes to the same text.
     *
     * @throws IllegalArgumentException for a lone surrogate, which UTF-8 cannot carry
     */
    public static String toAscii(String rawPathOrFragment) {
        return escape(rawPathOrFragment, URL_MARKS, true);
    }

    /** Tells whether decoded text is {@code .} or {@code ..}, which browsers resolve however it is escaped. */
    public static boolean isDotSegment(String decoded) {
        return decoded.equals(".") || decoded.equals("..");
    }

    /** Tells whether Flow, Tomcat or Spring Security's firewall, as they are by default, would refuse to load this path. */
    public static boolean refusedByServers(String rawPath) {
        if (rawPath.contains("//") || rawPath.contains("%2E") || rawPath.contains("%2e")) {
            return true;
        }
        // Flow refuses a segment that starts with two dots, and a path that starts with a slash once it is trimmed.
        String decoded = split(rawPath).stream().map(PathText::decode).collect(Collectors.joining("/"));
        String trimmed = decoded.trim();
        if (trimmed.startsWith("/") || trimmed.startsWith("../") || ("/" + decoded).contains("/..")) {
            return true;
        }
        for (String segment : split(rawPath)) {
            String text = decode(segment);
            if (isDotSegment(text) || text.chars().anyMatch(c -> REFUSED_WHEN_DECODED.indexOf(c) >= 0)) {
                return true;
            }
        }
        return false;
    }

    private static String escape(String text, String marks, boolean keepEscapes) {
        int at = 0;
        while (at < text.length() && isPlain(text.charAt(at), marks)) {
            at++;
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder(text.length() + 16).append(text, 0, at);
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (isPlain(codePoint, marks) || (keepEscapes && escapedByte(text, at) >= 0)) {
                escaped.append((char) codePoint);
            } else if (isSurrogate(codePoint)) {
                throw new IllegalArgumentException(
                        "The text has a lone surrogate (U+%04X) at index %s, which a URL cannot carry. Was it cut in the middle of a character?"
                                .formatted(codePoint, at));
            } else {
                for (byte octet : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8)) {
                    escaped.append('%').append(HEX.charAt((octet >> 4) & 0xF)).append(HEX.charAt(octet & 0xF));
                }
            }
            at += Character.charCount(codePoint);
        }
        return escaped.toString();
    }

    private static boolean isPlain(int c, String marks) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || marks.indexOf(c) >= 0;
    }

    /** Returns the code point whose shortest UTF-8 form is escaped at this index, or -1. */
    private static int escapedCodePoint(String text, int at) {
        int lead = escapedByte(text, at);
        if (lead < 0x80) {
            return lead;
        }
        int length = Integer.numberOfLeadingZeros(~lead << 24);
        if (length < 2 || length > 4) {
            return -1;
        }
        int codePoint = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            int next = escapedByte(text, at + 3 * i);
            if (next < 0x80 || next > 0xBF) {
                return -1;
            }
            codePoint = (codePoint << 6) | (next & 0x3F);
        }
        boolean valid =
                utf8Length(codePoint) == length && Character.isValidCodePoint(codePoint) && !isSurrogate(codePoint);
        return valid ? codePoint : -1;
    }

    private static int escapedByte(String text, int at) {
        if (at + 2 >= text.length() || text.charAt(at) != '%') {
            return -1;
        }
        int high = hexDigit(text.charAt(at + 1));
        int low = hexDigit(text.charAt(at + 2));
        return high < 0 || low < 0 ? -1 : (high << 4) | low;
    }

    private static int hexDigit(char c) {
        // Character.digit alone would also take the digits of other scripts.
        return c < 0x80 ? Character.digit(c, 16) : -1;
    }

    private static int utf8Length(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint < 0x80 ? 1 : 2;
        }
        return codePoint < 0x10000 ? 3 : 4;
    }

    private static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }
}
