package org.vaadin.addons.typedrouter.schema;

import java.util.Locale;

/**
 * Converts a type to and from one text in a URL. Choose it with {@link UrlFormat}, or register it with
 * {@link SchemaSettings#withCodec}. One instance serves all threads.
 *
 * <p>Texts are plain: percent-coding is done elsewhere. {@code parse(format(x))} must equal {@code x}, or writing
 * {@code x} is refused.
 *
 * @param <T> the type converted
 */
public interface UrlCodec<T> {
    /** Returns the type converted. */
    Class<T> type();

    /** Reads a text that anyone may have typed. Any exception means that the text is not a value. */
    T parse(String text);

    /** Writes a value, which is never null. */
    String format(T value);

    /** Returns the words that follow "expected" in a violation, such as "a colour such as ff8800". */
    String expected(Locale locale);
}
