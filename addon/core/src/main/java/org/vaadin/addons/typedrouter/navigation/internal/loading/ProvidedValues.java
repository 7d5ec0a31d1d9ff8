package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the guards of a page have handed to the routes below them. Immutable. */
public final class ProvidedValues implements Serializable {

    private static final long serialVersionUID = 1L;

    public static final ProvidedValues NONE = new ProvidedValues(List.of());

    private record Provided(int level, Class<?> type, Serializable value) implements Serializable {}

    /** In the order in which the guards ran. */
    private final List<Provided> values;

    private ProvidedValues(List<Provided> values) {
        this.values = values;
    }

    public ProvidedValues with(int level, Class<?> type, Serializable value) {
        return new ProvidedValues(Stream.concat(values.stream(), Stream.of(new Provided(level, type, value)))
                .toList());
    }

    /** Returns what the route at a level sees. Of two values of one type, that is the nearer. */
    public Map<Class<?>, Object> at(int level) {
        if (values.isEmpty()) {
            return Map.of();
        }
        Map<Class<?>, Object> seen = new HashMap<>();
        values.stream().filter(each -> each.level() <= level).forEach(each -> seen.put(each.type(), each.value()));
        return seen;
    }

    /** Tells whether the routes outside a level see the same in both. */
    public boolean agreeAbove(int level, ProvidedValues other) {
        return equals(other)
                || IntStream.range(0, level).allMatch(outer -> at(outer).equals(other.at(outer)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProvidedValues provided && values.equals(provided.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
