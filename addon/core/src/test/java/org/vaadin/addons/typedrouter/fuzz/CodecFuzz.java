package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlFormat;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.schema.UrlSeparator;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** One text is given to every built-in type, alone and as a list. */
class CodecFuzz {
    enum Sort {
        NAME,
        TOP_RATED
    }

    record Sku(@Positive long value) {}

    record Scalars(
            String string,
            Character character,
            Byte tiny,
            Short small,
            Integer integer,
            Long large,
            BigInteger huge,
            BigDecimal decimal,
            Double wide,
            Float narrow,
            Boolean flag,
            Sort sort,
            Sku sku,
            UUID uuid,
            Locale locale,
            Year year,
            LocalDate date,
            LocalTime time,
            LocalDateTime dateTime,
            OffsetDateTime offsetDateTime,
            OffsetTime offsetTime,
            ZonedDateTime zoned,
            Instant instant,
            YearMonth month,
            MonthDay day,
            Duration duration,
            Period period,
            ZoneId zone,
            ZoneOffset offset,
            @UrlFormat(FreeTextCodec.class) String free,
            List<String> strings,
            @UrlSeparator(',') List<String> separated,
            Set<Integer> integers,
            List<BigDecimal> decimals,
            List<Character> characters,
            Set<Sort> sorts,
            List<LocalDate> dates,
            Optional<String> optional) {}

    /** Cleaning a spelling can make it longer, and the limits have tests of their own. */
    private static final SearchSchema<Scalars> SCHEMA = SearchSchema.of(
            Scalars.class,
            SchemaSettings.defaults().withLimits(UrlLimits.defaults().withMaxUrlLength(1 << 20)));

    @ValueSource(
            strings = {
                " 42 ",
                "−1 000",
                "1.234,50",
                "1e3",
                "38,40",
                "yes",
                "Top Rated",
                "{123E4567-e89b-12d3-a456-426614174000}",
                "en_gb",
                "zh-Hant-TW-u-nu-thai-x-a",
                "2026-1-5",
                "31.1.2026",
                "20260105",
                "2:30 pm",
                "2026-01-05 9:05",
                "2026-01-05T09:05:00.5 0200",
                "09:05+02:00",
                "2026-03-29T03:30+02:00[Europe/Helsinki]",
                "2026-01",
                "--02-29",
                "PT1H30.5S",
                "P1Y2M3W",
                "europe/helsinki",
                "UTC+2",
                "AC~2FDC",
                "\"a,b\",c\\,d"
            })
    @FuzzTest
    void whatIsReadCanBeWrittenAndIsReadBackEqual(@NotNull @WithUtf8Length(max = 64) String input) {
        String text = Texts.withSurrogates(input);
        List<Map.Entry<String, String>> pairs =
                SCHEMA.keys().stream().map(key -> Map.entry(key, text)).toList();
        SearchResult<Scalars> read = SCHEMA.parse(SearchParams.of(pairs), Locale.ENGLISH);
        assertThat(read.violations())
                .allMatch(violation -> SCHEMA.keys().contains(violation.key())
                        && !violation.message().isBlank());

        // Hundreds of items in each of several lists are more pairs than a query may have.
        if (text.chars().filter(c -> c == ',').count() < 30) {
            SearchParams written = SCHEMA.format(read.value());
            assertThat(SCHEMA.parse(written.toString())).isEqualTo(new SearchResult<>(read.value(), List.of()));
        }
    }
}
