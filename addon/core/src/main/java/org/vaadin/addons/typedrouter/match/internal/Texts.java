package org.vaadin.addons.typedrouter.match.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The static texts of a matcher, each once and side by side, so that they stay in the processor's cache. */
final class Texts {

    private final Map<String, Integer> places = new HashMap<>();

    /** Each text has its length before it. */
    private char[] characters = new char[16];

    private int used;

    /** Returns where a text is, after adding it if it is new. */
    int placeOf(String text) {
        return places.computeIfAbsent(text, this::append);
    }

    /** Tells whether the text at a place is what a segment has at its start and its end, joined. */
    boolean isOf(int place, DecodedPath path, int index, int headLength, int tailLength) {
        return characters[place] == headLength + tailLength
                && path.has(index, 0, characters, place + 1, headLength)
                && path.has(index, path.length(index) - tailLength, characters, place + 1 + headLength, tailLength);
    }

    private int append(String text) {
        int place = used;
        used += 1 + text.length();
        if (used > characters.length) {
            characters = Arrays.copyOf(characters, 2 * used);
        }
        characters[place] = (char) text.length();
        text.getChars(0, text.length(), characters, place + 1);
        return place;
    }
}
