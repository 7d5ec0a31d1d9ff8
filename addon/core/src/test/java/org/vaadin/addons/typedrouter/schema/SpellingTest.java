package org.vaadin.addons.typedrouter.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.url.SearchParams;

class SpellingTest {
    record All(
            int n,
            long big,
            BigDecimal price,
            double ratio,
            boolean on,
            Playground.Sort sort,
            UUID id,
            Locale lang,
            LocalDate date,
            LocalTime time,
            LocalDateTime local,
            OffsetDateTime at,
            Instant instant,
            ZonedDateTime zoned,
            YearMonth month,
            ZoneId zone,
            ZoneOffset offset,
            Duration took,
            List<Integer> ids,
            List<BigDecimal> prices,
            List<String> tag,
            @UrlSeparator List<String> csv,
            String q) {}

    private static final SearchSchema<All> SCHEMA = SearchSchema.of(All.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            n=%EF%BB%BF7%C2%A0                 | n=7
            n=%E2%88%927                       | n=-7
            n=+7                               | n=7
            n=７                               | n=7
            n=7.0                              | n=7
            n=1%E2%80%AF000                    | n=1000
            n=1,000,000                        | n=1000000
            n=&n=7&n=07                        | n=7
            %EF%BB%BFn+=7                      | n=7
            amp;AMP;N=7                        | n=7
            price=9,50                         | price=9.50
            price=0,125                        | price=0.125
            price=1,234.50                     | price=1234.50
            price=1.234,50                     | price=1234.50
            price=1'234.50                     | price=1234.50
            price=1E+3                         | price=1E%2B3
            price=9.5&price=9.50               | price=9.5
            on=ON                              | on=true
            on=No                              | ``
            sort=Top+Rated                     | sort=top-rated
            sort=topRated                      | sort=top-rated
            id={3F2B8C1E5D4A4B6F9A7E0C1D2E3F4A5B} | id=3f2b8c1e-5d4a-4b6f-9a7e-0c1d2e3f4a5b
            lang=en_gb                         | lang=en-GB
            date=20260105                      | date=2026-01-05
            date=2026–01–05                    | date=2026-01-05
            date=31.1.2026                     | date=2026-01-31
            date=01/31/2026                    | date=2026-01-31
            time=9:05                          | time=09:05
            time=12:30+am                      | time=00:30
            local=2026-1-5+10:00               | local=2026-01-05T10:00
            at=2026-01-05+10:00:00+0200        | at=2026-01-05T10:00%2B02:00
            at=2026-01-05+10:00+-05:30         | at=2026-01-05T10:00-05:30
            at=2026-01-05+10:00+UTC            | at=2026-01-05T10:00Z
            instant=2026-01-05T10:00+02:00     | instant=2026-01-05T08:00:00Z
            zoned=2026-01-05T10:00+02:00[europe/helsinki] | zoned=2026-01-05T10:00%2B02:00[Europe/Helsinki]
            month=1/2026                       | month=2026-01
            zone=america/new+york              | zone=America/New_York
            zone=Etc/GMT+2                     | zone=Etc/GMT%2B2
            offset=+02:00                      | offset=%2B02:00
            took=pt90m                         | took=PT1H30M
            ids=1,+2,,3                        | ids=1&ids=2&ids=3
            ids[0]=1&ids[1]=2                  | ids=1&ids=2
            prices=1.5,2.5                     | prices=1.5&prices=2.5
            tag=a&amp;tag=b&Tag[]=c&tag=       | tag=a&tag=b&tag=c
            csv=a,+b&csv=c                     | csv=a,b,c
            """)
    void anOrdinarySpellingIsReadAndRewrittenAsTheCleanOne(String typed, String clean) {
        SearchResult<All> result = SCHEMA.parse(typed);
        assertThat(result.violations()).isEmpty();
        assertThat(SCHEMA.write(SearchParams.parse(typed), result.value())).isEqualTo(SearchParams.parse(clean));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n       | 1,000                | a whole number
            n       | 1.000                | a whole number
            n       | 2.5                  | a whole number
            n       | 0x10                 | a whole number
            n       | 2147483648           | from -2147483648 to 2147483647
            big     | 9223372036854775808  | to 9223372036854775807
            price   | 12,345               | a number such as
            price   | 1,2,3                | a number such as
            price   | 1e-999999999         | a number such as
            price   | 1e99999999999        | a number such as
            ratio   | NaN                  | a number such as
            ratio   | 1d                   | a number such as
            ratio   | 1e999                | a number such as
            ratio   | 1e-999               | a number such as
            sort    | -price               | one of name, price, top-rated
            id      | 3f2b8c1e-5d4a-4b6f-9a7e-0c1d2e3f4a5 | an id
            lang    | not a tag            | a language tag
            date    | 5.1.2026             | year-month-day
            date    | 26-01-05             | year-month-day
            time    | 25:00                | a time
            local   | 2026-01-05T10:00Z    | a date and time
            local   | 2026-01-05T10:00 02:00 | a date and time
            at      | 2026-01-05T10:00     | with an offset
            zone    | Mars/Olympus         | a time zone
            ids     | 1,000                | two ways
            ids     | 100 200              | two ways
            prices  | 9,50                 | two ways
            """)
    void anAmbiguousOrBadValueIsReportedWithWhatWasExpected(String key, String value, String expected) {
        SearchResult<All> result = SCHEMA.parse(SearchParams.of(key, value), Locale.ENGLISH);
        assertThat(result.value()).isEqualTo(SCHEMA.defaults());
        assertThat(result.violations())
                .extracting(UrlViolation::key, UrlViolation::value)
                .containsExactly(tuple(key, value));
        assertThat(result.violations().get(0).message()).startsWith("expected ").contains(expected);
    }

    @Test
    void aLatin1EscapeIsReportedAsItWasTyped() {
        assertThat(SCHEMA.parse(SearchParams.parse("q=caf%E9"), Locale.ENGLISH).violations())
                .containsExactly(new UrlViolation("q", "caf%E9", "expected text encoded as UTF-8"));
    }

    @Test
    void aContradictionBehindAnEscapedAmpersandIsReported() {
        assertThat(SCHEMA.parse("n=2&amp;n=3").violations())
                .extracting(UrlViolation::value)
                .containsExactly("3");
    }

    @Test
    void textKeepsItsPadding() {
        assertThat(SCHEMA.parse("q=+desk+").value().q()).isEqualTo(" desk ");
    }
}
