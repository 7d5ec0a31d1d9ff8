package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text, in which padding is part of the value. */
enum TextScalar implements Scalar {
    STRING,
    CHARACTER;

    @Override
    public @Nullable Object read(String text) {
        if (this == STRING) {
            return text;
        }
        String bare = text.length() == 1 ? text : Padding.strip(text);
        return bare.length() == 1 ? bare.charAt(0) : null;
    }

    @Override
    public String write(Object value) {
        return value.toString();
    }

    @Override
    public String complaint(String text, Locale locale) {
        return Messages.get("expected", locale, Messages.get(this == STRING ? "type.text" : "type.character", locale));
    }
}
