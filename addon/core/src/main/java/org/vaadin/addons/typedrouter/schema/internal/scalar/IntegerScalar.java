package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A whole number of a fixed size. */
record IntegerScalar(long min, long max, Function<Long, Object> narrow) implements Scalar {
    @Override
    public @Nullable Object read(String text) {
        long value = plainDigits(text);
        if (value < 0) {
            String digits = Numbers.integer(Padding.strip(text));
            if (digits == null || (digits.length() > 18 && new BigInteger(digits).bitLength() > 63)) {
                return null;
            }
            value = Long.parseLong(digits);
        }
        return value < min || value > max ? null : narrow.apply(value);
    }

    /** Reads the usual spelling in one pass, and gives -1 for any other. */
    private static long plainDigits(String text) {
        if (text.isEmpty() || text.length() > 18) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    @Override
    public String write(Object value) {
        return value.toString();
    }

    @Override
    public String complaint(String text, Locale locale) {
        String expected = Numbers.integer(Padding.strip(text)) == null
                ? Messages.get("type.integer", locale)
                : Messages.get("type.range", locale, min).replace("{1}", Long.toString(max));
        return Messages.get("expected", locale, expected);
    }

    @Override
    public Comma comma() {
        return Comma.THOUSANDS_OR_SEPARATOR;
    }
}
