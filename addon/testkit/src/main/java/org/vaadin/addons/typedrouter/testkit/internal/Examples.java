package org.vaadin.addons.typedrouter.testkit.internal;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.schema.internal.ValueFacts;

/** Finds texts that a value reads, by trying. So a type, a constraint and a check in a constructor all count, and none needs to be understood. */
final class Examples {

    static final String TEXT = "any text";

    private static final String MIXED = "Z9-ä.";

    /** The longest text that is tried. It leaves room in a URL for the rest. */
    private static final int LONGEST = 255;

    private static final List<String> WORDS = List.of(TEXT, "text", "ab", "a@example.com");
    private static final List<String> OTHERS = List.of(
            "1.5",
            "true",
            "false",
            "2001-02-03",
            "2999-02-03",
            "2001-02",
            "--02-03",
            "04:05",
            "04:05Z",
            "2001-02-03T04:05",
            "2999-02-03T04:05",
            "2001-02-03T04:05Z",
            "2999-02-03T04:05Z",
            "PT4H",
            "P3D",
            "+02:00",
            "Europe/Helsinki",
            "fi-FI",
            "123e4567-e89b-12d3-a456-426614174000");
    private static final List<String> NUMBERS =
            List.of("1", "0", "-1", "5", "10", "20", "50", "100", "1000", "2000", "10000", "100000", "1000000");

    private Examples() {}

    static boolean isInteger(String text) {
        return text.matches("-?\\d+");
    }

    /** Returns texts of the value's type, whatever its constraints. */
    static List<String> candidates(ValueFacts value) {
        return Stream.of(value.defaults(), value.constants(), WORDS, NUMBERS, OTHERS)
                .flatMap(List::stream)
                .flatMap(text -> Stream.ofNullable(value.spelling().apply(text)))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    static List<String> of(ValueFacts value, Predicate<String> accepts) {
        Predicate<String> reads = text -> value.spelling().apply(text) != null && accepts.test(text);
        if (!value.constants().isEmpty()) {
            return value.constants().stream().filter(accepts).toList();
        }
        List<String> found = candidates(value).stream().filter(accepts).toList();
        Optional<String> number = found.stream()
                .map(text -> text.replaceFirst("\\.0$", ""))
                .filter(Examples::isInteger)
                .findFirst();
        Optional<String> word = WORDS.stream().filter(found::contains).findFirst();
        Set<String> examples = new LinkedHashSet<>();
        if (word.isPresent() && !value.type().equals(Locale.class.getSimpleName())) {
            examples.add(word.get());
            Stream.of(MIXED).filter(reads).forEach(examples::add);
            IntStream.iterate(1, length -> length <= LONGEST, length -> length + 1)
                    .mapToObj("x"::repeat)
                    .filter(reads)
                    .findFirst()
                    .ifPresent(examples::add);
            IntStream.iterate(LONGEST, length -> length > 0, length -> length - 1)
                    .mapToObj("x"::repeat)
                    .filter(reads)
                    .findFirst()
                    .ifPresent(examples::add);
        } else if (number.isPresent()) {
            BigInteger seed = new BigInteger(number.get());
            examples.add(number.get());
            Stream.of(Long.MIN_VALUE, Long.MAX_VALUE)
                    .forEach(end -> examples.add(
                            furthest(seed, BigInteger.valueOf(end), reads).toString()));
            Stream.of("1.5").filter(reads).forEach(examples::add);
        } else {
            found.stream().limit(3).forEach(examples::add);
        }
        return List.copyOf(examples);
    }

    private static BigInteger furthest(BigInteger from, BigInteger end, Predicate<String> reads) {
        if (reads.test(end.toString())) {
            return end;
        }
        BigInteger good = from;
        BigInteger bad = end;
        while (good.subtract(bad).abs().compareTo(BigInteger.ONE) > 0) {
            BigInteger middle = good.add(bad).shiftRight(1);
            if (reads.test(middle.toString())) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
