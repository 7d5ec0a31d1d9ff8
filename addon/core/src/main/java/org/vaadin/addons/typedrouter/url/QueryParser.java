package org.vaadin.addons.typedrouter.url;

import java.util.Arrays;
import java.util.HexFormat;
import org.vaadin.addons.typedrouter.url.internal.FormCoding;

/** The WHATWG parser of {@code application/x-www-form-urlencoded}, for one query. */
final class QueryParser {
    private final String query;
    private boolean malformed;

    private QueryParser(String query) {
        this.query = query;
    }

    static Pair[] parse(String query) {
        return new QueryParser(query).pairs();
    }

    private Pair[] pairs() {
        Pair[] pairs = new Pair[12];
        int count = 0;
        int length = query.length();
        int position = query.startsWith("?") ? 1 : 0;
        while (position < length) {
            int start = position;
            int equals = -1;
            boolean codedKey = false;
            boolean coded = false;
            for (; position < length; position++) {
                char c = query.charAt(position);
                if (c > '=') {
                    coded |= c >= Character.MIN_SURROGATE;
                } else if (c == '&') {
                    break;
                } else if (c == '%' || c == '+') {
                    coded = true;
                } else if (c == '=' && equals < 0) {
                    equals = position;
                    codedKey = coded;
                    coded = false;
                }
            }
            if (position > start) {
                if (count == pairs.length) {
                    pairs = Arrays.copyOf(pairs, count * 2);
                }
                pairs[count++] = equals < 0
                        ? pair(start, position, coded, position, position, false)
                        : pair(start, equals, codedKey, equals + 1, position, coded);
            }
            position++;
        }
        return Arrays.copyOf(pairs, count);
    }

    private Pair pair(int keyStart, int keyEnd, boolean codedKey, int start, int end, boolean coded) {
        malformed = false;
        String key = codedKey ? decode(keyStart, keyEnd) : query.substring(keyStart, keyEnd);
        String value = coded ? decode(start, end) : query.substring(start, end);
        return new Pair(key, value, malformed ? original(keyStart, keyEnd) + "=" + original(start, end) : null);
    }

    private String decode(int start, int end) {
        char[] out = new char[end - start];
        int size = 0;
        int i = start;
        while (i < end) {
            int lead = escapeAt(i, end);
            if (lead < 0) {
                char c = query.charAt(i++);
                if (Character.isHighSurrogate(c) && i < end && Character.isLowSurrogate(query.charAt(i))) {
                    out[size++] = c;
                    out[size++] = query.charAt(i++);
                } else {
                    out[size++] = c == '+' ? ' ' : Character.isSurrogate(c) ? FormCoding.REPLACEMENT : c;
                }
                continue;
            }
            i += 3;
            if (lead < 0x80) {
                out[size++] = (char) lead;
                continue;
            }
            // The JDK's decoder gives another number of replacement characters than the standard asks for.
            int missing = lead < 0xC2 || lead > 0xF4 ? -1 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
            int codePoint = lead & (0x3F >> Math.max(missing, 0));
            int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
            int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
            for (; missing > 0; missing--) {
                int next = escapeAt(i, end);
                if (next < lowest || next > highest) {
                    break;
                }
                codePoint = (codePoint << 6) | (next & 0x3F);
                lowest = 0x80;
                highest = 0xBF;
                i += 3;
            }
            malformed |= missing != 0;
            size += Character.toChars(missing == 0 ? codePoint : FormCoding.REPLACEMENT, out, size);
        }
        return new String(out, 0, size);
    }

    /** The text with its escapes as they were, and with all else escaped that needs it. */
    private String original(int start, int end) {
        StringBuilder out = new StringBuilder();
        int i = start;
        while (i < end) {
            if (escapeAt(i, end) >= 0) {
                out.append(query, i, i + 3);
                i += 3;
            } else {
                int codePoint = query.codePointAt(i);
                FormCoding.encode(codePoint == '+' ? ' ' : codePoint, out);
                i += Character.charCount(codePoint);
            }
        }
        return out.toString();
    }

    /** The byte that an escape at the index stands for, or -1. */
    private int escapeAt(int index, int end) {
        if (index + 2 >= end || query.charAt(index) != '%') {
            return -1;
        }
        char high = query.charAt(index + 1);
        char low = query.charAt(index + 2);
        return HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low)
                ? (HexFormat.fromHexDigit(high) << 4) | HexFormat.fromHexDigit(low)
                : -1;
    }
}
