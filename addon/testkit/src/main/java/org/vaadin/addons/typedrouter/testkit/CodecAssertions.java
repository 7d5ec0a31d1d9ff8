package org.vaadin.addons.typedrouter.testkit;

import static java.util.Objects.requireNonNull;

import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * Checks a {@link UrlCodec} of your own.
 *
 * <pre>{@code
 * assertRoundTrips(new CurrencyCodec(), Currency.getInstance("EUR"), Currency.getInstance("JPY"));
 * }</pre>
 */
public final class CodecAssertions {

    private CodecAssertions() {}

    /**
     * Asserts that each value comes back equal when it is formatted, put in a query, taken out and parsed.
     *
     * @throws AssertionError for the first value that does not
     * @throws IllegalArgumentException if there are no values
     */
    @SafeVarargs
    public static <T> void assertRoundTrips(UrlCodec<T> codec, T... values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("Give at least one value to check the codec with");
        }
        for (T value : values) {
            assertRoundTrip(codec, requireNonNull(value, "A codec is never asked to format null"));
        }
    }

    private static <T> void assertRoundTrip(UrlCodec<T> codec, T value) {
        String name = codec.getClass().getName();
        String query;
        try {
            query = SearchParams.empty()
                    .with("value", requireNonNull(codec.format(value), "format returned null"))
                    .toQueryString();
        } catch (RuntimeException e) {
            throw new AssertionError(name + " could not write " + value, e);
        }
        String text = SearchParams.parse(query).getAll("value").get(0);
        T parsed;
        try {
            parsed = codec.parse(text);
        } catch (RuntimeException e) {
            throw new AssertionError(name + " wrote " + value + " as \"" + text + "\", and could not read that", e);
        }
        if (!value.equals(parsed)) {
            throw new AssertionError(name + " wrote " + value + " as \"" + text + "\", and read that as " + parsed);
        }
    }
}
