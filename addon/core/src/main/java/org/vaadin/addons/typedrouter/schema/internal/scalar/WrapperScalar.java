package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.reflection.RecordShape;

/** A record of one value, written as that value. */
public record WrapperScalar(RecordShape shape, Scalar inner) implements Scalar {
    @Override
    public @Nullable Object read(String text) {
        Object value = inner.read(text);
        try {
            return value == null ? null : shape.construct(new Object[] {value});
        } catch (RuntimeException e) {
            return null;
        }
    }

    @Override
    public String write(Object value) {
        return inner.write(
                Objects.requireNonNull(shape.get(value, 0), () -> shape.type().getSimpleName() + " holds null"));
    }

    @Override
    public String complaint(String text, Locale locale) {
        Object value = inner.read(text);
        if (value != null) {
            try {
                shape.construct(new Object[] {value});
            } catch (RuntimeException e) {
                return Messages.refusal(e, locale);
            }
        }
        return inner.complaint(text, locale);
    }

    @Override
    public Comma comma() {
        return inner.comma();
    }
}
