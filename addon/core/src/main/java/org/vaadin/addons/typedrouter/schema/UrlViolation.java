package org.vaadin.addons.typedrouter.schema;

import java.io.Serializable;
import java.util.Objects;

/**
 * One thing that is wrong with a URL, or with a value on its way to one.
 *
 * @param key the clean spelling of the key, or {@code ""} if no single component is at fault
 * @param value the offending text, which is untrusted input; {@code ""} if there is none
 * @param message the constraint's message or what was expected, fit to show on a field
 */
public record UrlViolation(String key, String value, String message) implements Serializable {
    /** Refuses nulls. */
    public UrlViolation {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(value, "value");
        Objects.requireNonNull(message, "message");
    }

    /** Returns one short line that is safe to log, such as {@code page="x": expected a whole number}. */
    @Override
    public String toString() {
        String reason = printable(message, 500);
        return key.isEmpty() && value.isEmpty()
                ? reason
                : printable(key, 100) + "=\"" + printable(value, 60).replace("\"", "\\\"") + "\": " + reason;
    }

    private static String printable(String text, int limit) {
        StringBuilder out = new StringBuilder();
        text.codePoints().limit(limit).forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> out.append("\\u%04X".formatted(c));
                default -> out.appendCodePoint(c);
            }
        });
        return text.codePointCount(0, text.length()) > limit ? out + "..." : out.toString();
    }
}
