package org.vaadin.addons.typedrouter.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;

class RoundTripTest {
    private static final SchemaSettings ROOMY =
            SchemaSettings.defaults().withLimits(UrlLimits.defaults().withMaxUrlLength(100_000));

    record Sku(String value) {}

    record Texts(
            String plain,
            @UrlDefault("") @Nullable String blank,
            @UrlDefault("x") @Nullable String preset,
            Optional<String> optional,
            @UrlDefault("x") Optional<String> presetOptional,
            Sku wrapped,
            char letter,
            Character boxed) {}

    record Lists(
            List<String> repeated,
            @UrlDefault("a") List<String> preset,
            @UrlSeparator List<String> commas,
            @UrlSeparator(' ') @UrlDefault("a b") Set<String> words,
            @UrlSeparator('"') List<String> quotes,
            Set<Sku> skus,
            List<Integer> numbers,
            List<BigDecimal> decimals) {}

    record Primitives(boolean flag, byte tiny, short small, int whole, long large, float single, double precise) {}

    record Boxes(
            Boolean flag,
            Byte tiny,
            Short small,
            @UrlDefault("5") @Nullable Integer whole,
            Long large,
            Float single,
            Double precise) {}

    record Values(
            BigDecimal decimal, BigInteger integer, UUID id, Locale locale, DayOfWeek day, Playground.Sort sort) {}

    record Times(
            LocalDate date,
            LocalTime time,
            LocalDateTime dateTime,
            OffsetDateTime offsetDateTime,
            OffsetTime offsetTime,
            ZonedDateTime zoned,
            Instant instant,
            Year year,
            YearMonth yearMonth,
            MonthDay monthDay,
            Duration duration,
            Period period,
            ZoneId zone,
            ZoneOffset offset) {}

    private static <T extends Record> void roundTrips(Class<T> type, T value) {
        SearchSchema<T> schema = SearchSchema.of(type, ROOMY);
        assertThat(schema.parse(schema.format(value).toQueryString())).isEqualTo(new SearchResult<>(value, List.of()));
    }

    @Property(seed = "1")
    void text(@ForAll("nullableText") String a, @ForAll("nullableText") String b, @ForAll("letter") char letter) {
        roundTrips(
                Texts.class,
                new Texts(
                        a,
                        a,
                        a,
                        Optional.ofNullable(b),
                        Optional.ofNullable(b),
                        b == null ? null : new Sku(b),
                        letter,
                        a == null ? null : letter));
    }

    @Property(seed = "2", tries = 500)
    void collections(@ForAll("texts") List<String> items, @ForAll List<Short> numbers) {
        List<Integer> few = numbers.stream().limit(20).map(Short::intValue).toList();
        roundTrips(
                Lists.class,
                new Lists(
                        items,
                        items,
                        items,
                        Set.copyOf(items),
                        items,
                        items.stream().map(Sku::new).collect(Collectors.toSet()),
                        few,
                        few.stream()
                                .map(number -> BigDecimal.valueOf(number, 3))
                                .toList()));
    }

    @Property(seed = "3")
    void primitivesAndTheirBoxes(
            @ForAll boolean flag, @ForAll byte tiny, @ForAll short small, @ForAll int whole, @ForAll long large) {
        float single = Float.isFinite(Float.intBitsToFloat(whole)) ? Float.intBitsToFloat(whole) : -0f;
        double precise = Double.isFinite(Double.longBitsToDouble(large)) ? Double.longBitsToDouble(large) : -0d;
        roundTrips(Primitives.class, new Primitives(flag, tiny, small, whole, large, single, precise));
        roundTrips(Boxes.class, new Boxes(flag, tiny, small, flag ? whole : null, large, single, precise));
    }

    @Property(seed = "4")
    void otherValues(
            @ForAll BigInteger digits,
            @ForAll byte scale,
            @ForAll long bits,
            @ForAll("locales") Locale locale,
            @ForAll DayOfWeek day,
            @ForAll Playground.Sort sort) {
        roundTrips(
                Values.class,
                new Values(new BigDecimal(digits, scale), digits.pow(3), new UUID(bits, bits * 31), locale, day, sort));
    }

    @Property(seed = "5")
    void times(
            @ForAll("dates") LocalDate date,
            @ForAll("clock") LocalTime time,
            @ForAll("zones") ZoneId zone,
            @ForAll long seconds,
            @ForAll int amount) {
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(amount % 64_800);
        LocalDateTime dateTime = date.atTime(time);
        roundTrips(
                Times.class,
                new Times(
                        date,
                        time,
                        dateTime,
                        dateTime.atOffset(offset),
                        time.atOffset(offset),
                        dateTime.atZone(zone).withLaterOffsetAtOverlap(),
                        dateTime.toInstant(offset),
                        Year.from(date),
                        YearMonth.from(date),
                        MonthDay.from(date),
                        Duration.ofSeconds(seconds / 2, amount),
                        Period.of(amount, amount % 13, -(amount % 40)),
                        zone,
                        offset));
    }

    @Property(seed = "6")
    void freeTextHasNothingThatServersRefuse(@ForAll("pathText") String text) {
        FreeTextCodec codec = new FreeTextCodec();
        String segment = codec.format(text);
        assertThat(segment).isNotIn("", ".", "..").doesNotContainPattern("[/\\\\%;\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");
        assertThat(codec.parse(segment)).isEqualTo(text);
    }

    @Property(seed = "7")
    void whateverIsReadCanBeWrittenAndReadAgain(@ForAll("junk") String text) {
        for (Class<? extends Record> type :
                List.of(Lists.class, Primitives.class, Values.class, Times.class, Playground.class)) {
            readsAndRewrites(type, text);
        }
    }

    private static <T extends Record> void readsAndRewrites(Class<T> type, String text) {
        SearchSchema<T> schema = SearchSchema.of(type, ROOMY);
        String query = schema.keys().stream().map(key -> key + "=" + text).collect(Collectors.joining("&"));
        roundTrips(type, schema.parse(query).value());
    }

    @Provide
    Arbitrary<String> junk() {
        return joined(
                "0",
                "1",
                "12",
                "000",
                "2026",
                "999999999",
                "2026-01-05",
                "10:00",
                "-",
                "%2B",
                "+",
                ".",
                ",",
                "e",
                "T",
                "Z",
                ":",
                "/",
                "P",
                "D",
                "UTC",
                "[",
                "]",
                "%E9",
                "x",
                "und",
                "\\",
                "\"");
    }

    @Provide
    Arbitrary<String> nullableText() {
        return anyText().injectNull(0.15);
    }

    @Provide
    Arbitrary<List<String>> texts() {
        return anyText().list().ofMaxSize(4);
    }

    @Provide
    Arbitrary<Character> letter() {
        return Arbitraries.oneOf(
                Arbitraries.chars().ascii(), Arbitraries.chars().range('a', (char) 0xD7FF));
    }

    @Provide
    Arbitrary<String> pathText() {
        return Arbitraries.oneOf(
                anyText(),
                joined(".", "/", "~", "2F", "u", "2028", ";", "\n", "\0", "\u2028", "\ud83d", "\ude00", " "));
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of(Locale.getAvailableLocales())
                .map(locale -> Locale.forLanguageTag(locale.toLanguageTag()));
    }

    @Provide
    Arbitrary<LocalDate> dates() {
        return Arbitraries.oneOf(
                        Arbitraries.longs().between(-800_000, 40_000),
                        Arbitraries.longs().between(-300_000_000_000L, 300_000_000_000L))
                .map(LocalDate::ofEpochDay);
    }

    @Provide
    Arbitrary<LocalTime> clock() {
        return Arbitraries.longs().between(0, LocalTime.MAX.toNanoOfDay()).map(LocalTime::ofNanoOfDay);
    }

    @Provide
    Arbitrary<ZoneId> zones() {
        return Arbitraries.of(new TreeSet<>(ZoneId.getAvailableZoneIds())).map(ZoneId::of);
    }

    private static Arbitrary<String> anyText() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(10),
                joined("a", "x", ",", "\\", "\"", " ", "\u00a0", "+", "%", "%HF", "&", "😀", "\ufffd"));
    }

    private static Arbitrary<String> joined(String... parts) {
        return Arbitraries.of(parts).list().ofMaxSize(5).map(list -> String.join("", list));
    }
}
