package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.lang.invoke.MethodType;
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
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of built-in types. */
public final class Scalars {
    private static final Map<Class<?>, Scalar> BUILT_IN = new HashMap<>();

    static {
        BUILT_IN.put(String.class, TextScalar.STRING);
        BUILT_IN.put(Character.class, TextScalar.CHARACTER);
        BUILT_IN.put(Byte.class, new IntegerScalar(Byte.MIN_VALUE, Byte.MAX_VALUE, Long::byteValue));
        BUILT_IN.put(Short.class, new IntegerScalar(Short.MIN_VALUE, Short.MAX_VALUE, Long::shortValue));
        BUILT_IN.put(Integer.class, new IntegerScalar(Integer.MIN_VALUE, Integer.MAX_VALUE, Long::intValue));
        BUILT_IN.put(Long.class, new IntegerScalar(Long.MIN_VALUE, Long.MAX_VALUE, value -> value));
        add(BigInteger.class, "integer", Scalar.Comma.THOUSANDS_OR_SEPARATOR, Numbers::bigInteger);
        add(BigDecimal.class, "decimal", Scalar.Comma.DECIMAL_OR_SEPARATOR, Numbers::bigDecimal);
        add(Double.class, "decimal", Scalar.Comma.DECIMAL_OR_SEPARATOR, Numbers::toDouble);
        add(Float.class, "decimal", Scalar.Comma.DECIMAL_OR_SEPARATOR, Numbers::toFloat);
        add(Boolean.class, "boolean", Scalar.Comma.SEPARATOR, Scalars::flag);
        add(UUID.class, "uuid", Scalar.Comma.SEPARATOR, Scalars::uuid);
        BUILT_IN.put(
                Locale.class,
                new BuiltInScalar(
                        "type.locale",
                        Scalar.Comma.SEPARATOR,
                        Scalars::locale,
                        value -> ((Locale) value).toLanguageTag()));
        add(Year.class, "year", Scalar.Comma.SEPARATOR, Scalars::year);
        time(LocalDate.class, "date", IsoTimes::date, Times::date);
        time(LocalTime.class, "time", LocalTime::parse, Times::localTime);
        time(LocalDateTime.class, "dateTime", LocalDateTime::parse, Times::localDateTime);
        time(OffsetDateTime.class, "offsetDateTime", IsoTimes::offsetDateTime, Times::offsetDateTime);
        time(OffsetTime.class, "offsetTime", OffsetTime::parse, Times::offsetTime);
        time(ZonedDateTime.class, "zonedDateTime", ZonedDateTime::parse, Times::zonedDateTime);
        time(
                Instant.class,
                "offsetDateTime",
                Instant::parse,
                text -> Times.zonedDateTime(text).toInstant());
        time(YearMonth.class, "yearMonth", YearMonth::parse, Times::yearMonth);
        time(MonthDay.class, "monthDay", MonthDay::parse, MonthDay::parse);
        time(Duration.class, "duration", Duration::parse, Duration::parse);
        time(Period.class, "period", Period::parse, Period::parse);
        time(ZoneId.class, "zone", ZoneId::of, Times::zone);
        time(ZoneOffset.class, "offset", ZoneOffset::of, Times::offset);
    }

    private Scalars() {}

    public static @Nullable Scalar builtIn(Class<?> type) {
        return BUILT_IN.get(boxed(type));
    }

    /** Takes the name of a class, which is a wrapper's for a primitive. */
    public static @Nullable Scalar builtIn(String typeName) {
        return BUILT_IN.keySet().stream()
                .filter(type -> type.getName().equals(typeName))
                .findFirst()
                .map(BUILT_IN::get)
                .orElse(null);
    }

    public static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static void add(Class<?> type, String description, Scalar.Comma comma, BuiltInScalar.Reader reader) {
        BUILT_IN.put(type, new BuiltInScalar("type." + description, comma, reader, Object::toString));
    }

    private static void time(
            Class<?> type, String description, Function<String, Object> iso, BuiltInScalar.Reader other) {
        add(type, description, Scalar.Comma.SEPARATOR, Times.reader(iso, other));
    }

    private static @Nullable Boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "", "1", "yes", "y", "on" -> true;
            case "false", "0", "no", "n", "off" -> false;
            default -> null;
        };
    }

    private static @Nullable Year year(String text) {
        String digits = Numbers.integer(text);
        return digits == null ? null : Year.of(Integer.parseInt(digits));
    }

    private static @Nullable Locale locale(String text) {
        return text.isEmpty() || text.length() > 200
                ? null
                : new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
    }

    /** {@code UUID.fromString} would pad short groups, and so read a truncated id as another one. */
    private static @Nullable UUID uuid(String text) {
        String id = text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text;
        if (id.length() == 36
                && id.charAt(8) == '-'
                && id.charAt(13) == '-'
                && id.charAt(18) == '-'
                && id.charAt(23) == '-') {
            id = id.replace("-", "");
        }
        return id.length() == 32
                ? new UUID(HexFormat.fromHexDigitsToLong(id, 0, 16), HexFormat.fromHexDigitsToLong(id, 16, 32))
                : null;
    }
}
