package org.vaadin.addons.typedrouter.url.internal;

/** The WHATWG serializer of {@code application/x-www-form-urlencoded}. */
public final class FormCoding {
    public static final char REPLACEMENT = 0xFFFD;
    private static final String HEX = "0123456789ABCDEF";

    private FormCoding() {}

    public static void encode(String text, StringBuilder out) {
        int plainFrom = 0;
        int i = 0;
        while (i < text.length()) {
            if (isSafe(text.charAt(i))) {
                i++;
                continue;
            }
            int codePoint = text.codePointAt(i);
            encode(codePoint, out.append(text, plainFrom, i));
            i += Character.charCount(codePoint);
            plainFrom = i;
        }
        // A whole string is copied at once, and a range of one a character at a time.
        out.append(text.substring(plainFrom));
    }

    public static void encode(int codePoint, StringBuilder out) {
        int c = isLoneSurrogate(codePoint) ? REPLACEMENT : codePoint;
        if (isSafe(c)) {
            out.append((char) c);
        } else if (c == ' ') {
            out.append('+');
        } else if (c < 0x80) {
            escape(c, out);
        } else {
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            escape(((0xFF80 >> following) & 0xFF) | (c >> (6 * following)), out);
            for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
                escape(0x80 | ((c >> shift) & 0x3F), out);
            }
        }
    }

    /** The text with U+FFFD for each lone surrogate, which UTF-8 cannot carry. */
    public static String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                StringBuilder out = new StringBuilder(text.length());
                text.codePoints().forEach(c -> out.appendCodePoint(isLoneSurrogate(c) ? REPLACEMENT : c));
                return out.toString();
            }
        }
        return text;
    }

    private static boolean isLoneSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    private static boolean isSafe(int c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= '0' && c <= '9')
                || c == '-'
                || c == '.'
                || c == '_'
                || c == '*';
    }

    private static void escape(int octet, StringBuilder out) {
        out.append('%').append(HEX.charAt(octet >> 4)).append(HEX.charAt(octet & 0xF));
    }
}
