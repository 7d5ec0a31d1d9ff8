package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times as people write them. A date in which day and month could change places is refused. */
final class Times {
    private static final int MAX_LENGTH = 120;
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4}|[-+]\\d{4,9}|\\d{5,9})([-/.])(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|2\\d)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");
    private static final Pattern YEAR_MONTH = Pattern.compile("([-+]?\\d{4,9})[-/.](\\d{1,2})");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/.](\\d{4})");
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT)? ?([-+]?)(\\d{1,2})(?::?(\\d\\d)(?::(\\d\\d))?)?");
    // A plus that was not escaped arrives as a space.
    private static final Pattern MOMENT = Pattern.compile(
            "(?:(?<date>[-+/.\\d]+)[T ] *)?(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "(?: ?(?<half>[AP])M)?(?<offset> ?(?:Z|UTC|GMT)|(?: ?UTC| ?GMT)? ?[-+ ][\\d:]+)?(?:\\[(?<zone>[^\\]]+)])?",
            Pattern.CASE_INSENSITIVE);

    private Times() {}

    /** Tries the ISO form, which is what the add-on writes, before the other spellings. */
    static BuiltInScalar.Reader reader(Function<String, Object> iso, BuiltInScalar.Reader other) {
        return text -> {
            if (text.isEmpty() || text.length() > MAX_LENGTH) {
                return null;
            }
            try {
                return iso.apply(text);
            } catch (DateTimeException e) {
                return other.read(Padding.plain(text));
            }
        };
    }

    static LocalDate date(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            return LocalDate.of(number(date.group(1)), number(date.group(3)), number(date.group(4)));
        }
        date = COMPACT.matcher(text);
        if (date.matches()) {
            return LocalDate.of(number(date.group(1)), number(date.group(2)), number(date.group(3)));
        }
        date = match(YEAR_LAST, text);
        int first = number(date.group(1));
        int second = number(date.group(3));
        require(first == second || first > 12 || second > 12);
        return LocalDate.of(number(date.group(4)), Math.min(first, second), Math.max(first, second));
    }

    static YearMonth yearMonth(String text) {
        Matcher month = MONTH_YEAR.matcher(text);
        if (month.matches()) {
            return YearMonth.of(number(month.group(2)), number(month.group(1)));
        }
        month = match(YEAR_MONTH, text);
        return YearMonth.of(number(month.group(1)), number(month.group(2)));
    }

    static LocalTime localTime(String text) {
        return time(moment(text, false, false));
    }

    static OffsetTime offsetTime(String text) {
        Matcher moment = moment(text, false, true);
        return OffsetTime.of(time(moment), offset(moment.group("offset")));
    }

    static LocalDateTime localDateTime(String text) {
        return dateTime(moment(text, true, false));
    }

    static OffsetDateTime offsetDateTime(String text) {
        Matcher moment = moment(text, true, true);
        return OffsetDateTime.of(dateTime(moment), offset(moment.group("offset")));
    }

    static ZonedDateTime zonedDateTime(String text) {
        Matcher moment = match(MOMENT, text);
        require(moment.group("date") != null && moment.group("offset") != null);
        ZoneOffset offset = offset(moment.group("offset"));
        String zone = moment.group("zone");
        return ZonedDateTime.ofInstant(dateTime(moment), offset, zone == null ? offset : zone(zone));
    }

    static ZoneId zone(String text) {
        String id = text.replace(' ', '+');
        String name = text.replace(' ', '_');
        for (String known : ZoneId.getAvailableZoneIds()) {
            if (known.equalsIgnoreCase(id) || known.equalsIgnoreCase(name)) {
                return ZoneId.of(known);
            }
        }
        String upper = id.toUpperCase(Locale.ROOT);
        return upper.startsWith("UT") || upper.startsWith("GMT") ? ZoneId.of(upper) : offset(text);
    }

    static ZoneOffset offset(String text) {
        String bare = text.strip().toUpperCase(Locale.ROOT);
        if (bare.equals("Z") || bare.equals("UTC") || bare.equals("GMT")) {
            return ZoneOffset.UTC;
        }
        Matcher offset = match(OFFSET, bare);
        int sign = offset.group(1).equals("-") ? -1 : 1;
        return ZoneOffset.ofHoursMinutesSeconds(
                sign * number(offset.group(2)), sign * number(offset.group(3)), sign * number(offset.group(4)));
    }

    private static Matcher moment(String text, boolean date, boolean offset) {
        Matcher moment = match(MOMENT, text);
        require((moment.group("date") != null) == date
                && (moment.group("offset") != null) == offset
                && moment.group("zone") == null);
        return moment;
    }

    private static LocalDateTime dateTime(Matcher moment) {
        return LocalDateTime.of(date(moment.group("date")), time(moment));
    }

    private static LocalTime time(Matcher moment) {
        int hour = number(moment.group("hour"));
        String half = moment.group("half");
        if (half != null) {
            require(hour >= 1 && hour <= 12);
            hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(moment.group("fraction"), "");
        int nanos = number(fraction + "0".repeat(9 - fraction.length()));
        return LocalTime.of(hour, number(moment.group("minute")), number(moment.group("second")), nanos);
    }

    private static Matcher match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        require(matcher.matches());
        return matcher;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new DateTimeException("Not a spelling with exactly one reading");
        }
    }
}
