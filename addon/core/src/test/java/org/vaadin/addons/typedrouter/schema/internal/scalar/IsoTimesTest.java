package org.vaadin.addons.typedrouter.schema.internal.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsoTimesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-29",
                "2026-01-05T20:05Z",
                "2026-01-05T09:05:50-03:30",
                "0000-12-31T23:59+18:00",
                "2026-01-05T09:05:50.5Z"
            })
    void eachChangeOfOneCharacterIsReadAsTheJdkReadsIt(String usual) {
        int read = 0;
        for (int at = 0; at <= usual.length(); at++) {
            for (String part : "0 1 2 3 4 6 9 - + : T t Z z . ٣ ".split(" ", -1)) {
                for (int removed = 0; removed <= Math.min(1, usual.length() - at); removed++) {
                    String text = usual.substring(0, at) + part + usual.substring(at + removed);
                    Optional<Object> date = outcome(LocalDate::parse, text);
                    Optional<Object> moment = outcome(OffsetDateTime::parse, text);
                    assertThat(outcome(IsoTimes::date, text)).as(text).isEqualTo(date);
                    assertThat(outcome(IsoTimes::offsetDateTime, text)).as(text).isEqualTo(moment);
                    read += date.isPresent() || moment.isPresent() ? 1 : 0;
                }
            }
        }
        assertThat(read).isGreaterThan(20);
    }

    private static Optional<Object> outcome(Function<String, Object> parser, String text) {
        try {
            return Optional.of(parser.apply(text));
        } catch (DateTimeException refused) {
            return Optional.empty();
        }
    }
}
