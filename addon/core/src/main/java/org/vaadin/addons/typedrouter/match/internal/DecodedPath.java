package org.vaadin.addons.typedrouter.match.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** The decoded segments of {@link PathText#split}, as ranges of one text, so that only values need to be copied. */
final class DecodedPath {
    private final String text;
    /** For each segment where it starts and its hash, and then where another would start. One character stands between two. */
    private final int[] marks;

    private final int size;
    private final boolean wasEscaped;

    private DecodedPath(String text, int[] marks, int size, boolean wasEscaped) {
        this.wasEscaped = wasEscaped;
        this.text = text;
        this.marks = marks;
        this.size = size;
    }

    static DecodedPath of(String rawPath) {
        int end = rawPath.length();
        while (end > 0 && rawPath.charAt(end - 1) == '/') {
            end--;
        }
        int[] marks = new int[12];
        marks[0] = end > 0 && rawPath.charAt(0) == '/' ? 1 : 0;
        int size = 0;
        int hash = 0;
        for (int at = marks[0]; at < end; at++) {
            char c = rawPath.charAt(at);
            if (c == '/') {
                if (2 * size + 4 >= marks.length) {
                    marks = Arrays.copyOf(marks, marks.length * 2);
                }
                finish(marks, size++, hash, at);
                hash = 0;
            } else if (c == '%') {
                return ofEscaped(rawPath);
            } else {
                hash = 31 * hash + c;
            }
        }
        if (end > 0) {
            finish(marks, size++, hash, end);
        }
        return new DecodedPath(rawPath, marks, size, false);
    }

    private static DecodedPath ofEscaped(String rawPath) {
        List<String> segments =
                PathText.split(rawPath).stream().map(PathText::decode).toList();
        int[] marks = new int[2 * segments.size() + 1];
        for (int i = 0; i < segments.size(); i++) {
            String segment = segments.get(i);
            finish(marks, i, segment.hashCode(), marks[2 * i] + segment.length());
        }
        return new DecodedPath(String.join("/", segments), marks, segments.size(), true);
    }

    private static void finish(int[] marks, int index, int hash, int end) {
        marks[2 * index + 1] = hash;
        marks[2 * index + 2] = end + 1;
    }

    private int start(int index) {
        return marks[2 * index];
    }

    boolean wasEscaped() {
        return wasEscaped;
    }

    int size() {
        return size;
    }

    int length(int index) {
        return start(index + 1) - 1 - start(index);
    }

    /** Returns a segment without some characters at its start and its end. */
    String inner(int index, int prefixLength, int suffixLength) {
        return text.substring(start(index) + prefixLength, start(index + 1) - 1 - suffixLength);
    }

    /** Returns the characters that {@link #inner} leaves out. */
    String outer(int index, int prefixLength, int suffixLength) {
        int end = start(index + 1) - 1;
        return text.substring(start(index), start(index) + prefixLength) + text.substring(end - suffixLength, end);
    }

    /** Returns the segments from an index on, with slashes between them. */
    String rest(int index) {
        return index == size ? "" : text.substring(start(index), start(size) - 1);
    }

    /** Returns the segment's {@link String#hashCode()}. */
    int hash(int index) {
        return marks[2 * index + 1];
    }

    /** Tells whether a segment has, at an offset, the given range of characters. */
    boolean has(int index, int offset, char[] other, int from, int length) {
        int start = start(index) + offset;
        for (int i = 0; i < length; i++) {
            if (text.charAt(start + i) != other[from + i]) {
                return false;
            }
        }
        return true;
    }

    boolean hasDotSegment() {
        for (int i = 0; i < size; i++) {
            if ((hash(i) == ".".hashCode() || hash(i) == "..".hashCode()) && PathText.isDotSegment(inner(i, 0, 0))) {
                return true;
            }
        }
        return false;
    }

    List<String> toList() {
        return IntStream.range(0, size).mapToObj(i -> inner(i, 0, 0)).toList();
    }
}
