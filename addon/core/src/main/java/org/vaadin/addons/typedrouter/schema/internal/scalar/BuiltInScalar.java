package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.time.DateTimeException;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JDK type whose reader gets the text without padding, and may return null or throw to refuse it. */
record BuiltInScalar(String description, Comma comma, Reader reader, Function<Object, String> writer)
        implements Scalar {
    interface Reader {
        @Nullable
        Object read(String text);
    }

    @Override
    public @Nullable Object read(String text) {
        try {
            return reader.read(Padding.strip(text));
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException | IllformedLocaleException e) {
            return null;
        }
    }

    @Override
    public String write(Object value) {
        return writer.apply(value);
    }

    @Override
    public String complaint(String text, Locale locale) {
        return Messages.get("expected", locale, Messages.get(description, locale));
    }
}
