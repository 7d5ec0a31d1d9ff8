package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Converts one value to and from one text. */
public interface Scalar {
    /** What a comma means in a list of this type that declares no separator. */
    enum Comma {
        TEXT,
        SEPARATOR,
        THOUSANDS_OR_SEPARATOR,
        DECIMAL_OR_SEPARATOR
    }

    /** Returns the value, or null if the text is none. Never throws. */
    @Nullable
    Object read(String text);

    String write(Object value);

    /** Says why {@link #read} gave null for the text. */
    String complaint(String text, Locale locale);

    default Comma comma() {
        return Comma.TEXT;
    }
}
