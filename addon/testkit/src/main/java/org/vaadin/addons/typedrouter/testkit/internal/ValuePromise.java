package org.vaadin.addons.typedrouter.testkit.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.schema.internal.ValueFacts;

/**
 * What the contract says about one path value or key.
 *
 * @param separator what stands between the items of a list, or empty if each has its own pair
 * @param examples texts that it reads, among them its limits and all values of an enum
 */
public record ValuePromise(
        String name,
        String type,
        boolean isList,
        String separator,
        List<String> defaults,
        boolean keepsDefault,
        List<String> examples) {

    static ValuePromise of(ValueFacts facts, Predicate<String> accepts) {
        return new ValuePromise(
                facts.key(),
                facts.type(),
                facts.isCollection(),
                Objects.toString(facts.separator(), ""),
                facts.defaults(),
                facts.keepsDefault(),
                Examples.of(facts, accepts));
    }

    /** Tells whether it read a text, as far as the examples show. */
    boolean read(String text) {
        List<BigInteger> numbers = examples.stream()
                .filter(Examples::isInteger)
                .map(BigInteger::new)
                .sorted()
                .toList();
        return examples.contains(text)
                || examples.contains(Examples.TEXT)
                || (Examples.isInteger(text)
                        && !numbers.isEmpty()
                        && numbers.get(0).compareTo(new BigInteger(text)) <= 0
                        && numbers.get(numbers.size() - 1).compareTo(new BigInteger(text)) >= 0);
    }
}
