package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.UrlCodec;

/** An app's codec, which may throw any exception: Kotlin and Lombok let a checked one through. */
public record CodecScalar<T>(UrlCodec<T> codec) implements Scalar {
    @Override
    public @Nullable Object read(String text) {
        try {
            return codec.parse(text);
        } catch (Exception e) {
            String bare = Padding.strip(text);
            return bare.length() == text.length() ? null : read(bare);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The codec's type was compared with the component's.
    public String write(Object value) {
        return Objects.requireNonNull(
                codec.format((T) value), () -> codec.getClass().getName() + ".format returned null");
    }

    @Override
    public String complaint(String text, Locale locale) {
        try {
            return Messages.get("expected", locale, codec.expected(locale));
        } catch (Exception e) {
            return Messages.get("invalid", locale);
        }
    }
}
