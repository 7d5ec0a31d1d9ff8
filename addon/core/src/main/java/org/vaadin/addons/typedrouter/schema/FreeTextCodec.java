package org.vaadin.addons.typedrouter.schema;

import java.util.HexFormat;
import java.util.Locale;

/**
 * Carries any text in a path segment, past Tomcat and Spring Security's firewall, which refuse slashes, percent
 * signs and more even when they are percent-coded.
 *
 * <pre>{@code
 * record Tag(@UrlFormat(FreeTextCodec.class) String name) implements Destination {}
 * }</pre>
 *
 * <p>Only what would not survive is changed, to a tilde and its code: {@code AC/DC} is {@code AC~2FDC}. The empty
 * text is a lone tilde.
 */
public final class FreeTextCodec implements UrlCodec<String> {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Makes the codec. */
    public FreeTextCodec() {}

    @Override
    public Class<String> type() {
        return String.class;
    }

    @Override
    public String format(String value) {
        if (value.isEmpty()) {
            return "~";
        }
        // Browsers remove "." and "..", and Flow refuses every segment that starts with two dots.
        int escapedDots = value.startsWith("..") ? 2 : value.equals(".") ? 1 : 0;
        StringBuilder out = new StringBuilder(value.length());
        int i = 0;
        while (i < value.length()) {
            int c = value.codePointAt(i);
            // Spaces at either end are trimmed by mail programs and by some servers.
            boolean padding = c == ' ' && (i == 0 || i == value.length() - 1);
            if (i >= escapedDots && !padding && !isRefused(c)) {
                out.appendCodePoint(c);
            } else if (c <= 0xFF) {
                out.append('~').append(HEX.toHexDigits((byte) c));
            } else {
                out.append("~u").append(HEX.toHexDigits((char) c));
            }
            i += Character.charCount(c);
        }
        return out.toString();
    }

    @Override
    public String parse(String text) {
        if (text.equals("~")) {
            return "";
        }
        StringBuilder out = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            boolean wide = text.startsWith("~u", i);
            int end = i + (wide ? 6 : 3);
            int code = text.charAt(i) == '~' ? hex(text, i + (wide ? 2 : 1), end) : -1;
            // A tilde that format could not have written was typed by someone, and stays.
            if (code == '.' || code == ' ' || (code >= 0 && isRefused(code))) {
                out.append((char) code);
                i = end;
            } else {
                out.append(text.charAt(i++));
            }
        }
        return out.toString();
    }

    @Override
    public String expected(Locale locale) {
        return "text";
    }

    private static boolean isRefused(int c) {
        return "/\\%;?#~".indexOf(c) >= 0
                || Character.isISOControl(c)
                || c == 0x2028
                || c == 0x2029
                || Character.getType(c) == Character.SURROGATE;
    }

    private static int hex(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
                return -1;
            }
        }
        return HexFormat.fromHexDigits(text, start, end);
    }
}
