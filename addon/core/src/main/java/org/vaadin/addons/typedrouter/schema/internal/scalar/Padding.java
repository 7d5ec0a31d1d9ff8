package org.vaadin.addons.typedrouter.schema.internal.scalar;

/** The blanks and invisible marks that come along when text is copied. */
public final class Padding {
    private Padding() {}

    public static boolean is(char c) {
        return (c <= ' ' || c >= 0x7F)
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
    }

    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && is(text.charAt(start))) {
            start++;
        }
        while (start < end && is(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The text with ASCII digits, hyphens, signs and spaces in place of their typographic and local forms. */
    static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (Character.isDigit(c)) {
                chars[i] = Character.forDigit(Character.digit(c, 10), 10);
            } else if (c == 0x2212 || Character.getType(c) == Character.DASH_PUNCTUATION) {
                chars[i] = '-';
            } else if (Character.isSpaceChar(c)) {
                chars[i] = ' ';
            } else if (c == 0x2019) {
                chars[i] = '\'';
            }
        }
        return new String(chars);
    }
}
