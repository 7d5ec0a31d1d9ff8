package org.vaadin.addons.typedrouter.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.testkit.CodecAssertions.assertRoundTrips;

import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.schema.UrlCodec;

class CodecAssertionsTest {

    private record Codec(Function<String, String> writer, Function<String, String> reader) implements UrlCodec<String> {
        @Override
        public Class<String> type() {
            return String.class;
        }

        @Override
        public String format(String value) {
            return writer.apply(value);
        }

        @Override
        public String parse(String text) {
            return reader.apply(text);
        }

        @Override
        public String expected(Locale locale) {
            return "text";
        }
    }

    private static final Codec PLAIN = new Codec(text -> text, text -> text);

    @Test
    void textThatNeedsPercentCodingPasses() {
        assertRoundTrips(PLAIN, "a&b=c", "100%", "a+b c", "åäö", "");
    }

    @Test
    void aValueThatComesBackDifferentFails() {
        Codec lossy = new Codec(String::strip, text -> text);

        assertThatThrownBy(() -> assertRoundTrips(lossy, "fine", " padded"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("wrote  padded as \"padded\", and read that as padded");
    }

    @Test
    void textThatNoUrlCanHoldFails() {
        assertThatThrownBy(() -> assertRoundTrips(PLAIN, "\uD800")).isInstanceOf(AssertionError.class);
    }

    @Test
    void aCodecThatCannotReadItsOwnTextFails() {
        Codec numeric = new Codec(text -> text, text -> Integer.valueOf(text).toString());

        assertThatThrownBy(() -> assertRoundTrips(numeric, "x"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("could not read")
                .hasCauseInstanceOf(NumberFormatException.class);
    }

    @Test
    void aCodecThatWritesNullFails() {
        assertThatThrownBy(() -> assertRoundTrips(new Codec(text -> null, text -> text), "x"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("could not write x");
    }

    @Test
    void noValuesAreRefused() {
        assertThatThrownBy(() -> assertRoundTrips(PLAIN)).isInstanceOf(IllegalArgumentException.class);
    }
}
