package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them. A spelling with two readings, such as {@code 1,000}, is refused. */
final class Numbers {
    /** Arithmetic on a number with more digits or a larger exponent could tie up the server. */
    private static final int MAX_DIGITS = 400;

    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([ ',.])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern TWO_READINGS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ZERO_FRACTION = Pattern.compile("\\.0{1,2}$");
    private static final Pattern EXPONENT_WITH_RAW_PLUS = Pattern.compile("(?<=\\d[eE]) ");

    private Numbers() {}

    /** Returns an optional sign and ASCII digits, or null if the text is no whole number. */
    static @Nullable String integer(String text) {
        if (text.length() > MAX_DIGITS) {
            return null;
        }
        if (isInteger(text)) {
            return text;
        }
        String clean = clean(text);
        String whole = clean == null ? "" : ZERO_FRACTION.matcher(clean).replaceFirst("");
        return isInteger(whole) ? whole : null;
    }

    static @Nullable BigInteger bigInteger(String text) {
        String digits = integer(text);
        return digits == null ? null : new BigInteger(digits);
    }

    static @Nullable BigDecimal bigDecimal(String text) {
        String clean = decimal(text);
        BigDecimal value = clean == null ? null : new BigDecimal(clean);
        return value == null || value.scale() > MAX_DIGITS || value.scale() < -MAX_DIGITS ? null : value;
    }

    static @Nullable Double toDouble(String text) {
        String clean = decimal(text);
        if (clean == null) {
            return null;
        }
        double value = Double.parseDouble(clean);
        return fits(value, clean) ? value : null;
    }

    static @Nullable Float toFloat(String text) {
        String clean = decimal(text);
        if (clean == null) {
            return null;
        }
        float value = Float.parseFloat(clean);
        return fits(value, clean) ? value : null;
    }

    private static boolean fits(double value, String text) {
        return Double.isFinite(value) && (value != 0 || new BigDecimal(text).signum() == 0);
    }

    private static @Nullable String decimal(String text) {
        if (text.length() > MAX_DIGITS) {
            return null;
        }
        if (isDecimal(text)) {
            return text;
        }
        String clean = clean(text);
        return clean != null && isDecimal(clean) ? clean : null;
    }

    private static @Nullable String clean(String text) {
        String plain = Padding.plain(text);
        if (TWO_READINGS.matcher(plain).matches()) {
            return null;
        }
        Matcher grouped = GROUPED.matcher(plain);
        if (grouped.matches()) {
            return grouped.group(1).replace(grouped.group(2), "")
                    + (grouped.group(3) == null ? "" : "." + grouped.group(3));
        }
        // A comma at either end is more likely punctuation than a decimal mark.
        return plain.startsWith(",") || plain.endsWith(",")
                ? null
                : EXPONENT_WITH_RAW_PLUS.matcher(plain).replaceFirst("+").replace(',', '.');
    }

    private static boolean isInteger(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() > start;
    }

    /** Keeps out what only Java's parsers take, such as NaN, hex and {@code 1d}; they check the rest. */
    private static boolean isDecimal(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if ((c < '0' || c > '9') && "+-eE".indexOf(c) < 0) {
                return false;
            }
        }
        return points <= 1 && !text.isEmpty();
    }
}
