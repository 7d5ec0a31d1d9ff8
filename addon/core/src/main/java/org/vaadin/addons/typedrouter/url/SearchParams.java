package org.vaadin.addons.typedrouter.url;

import com.vaadin.flow.router.QueryParameters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.FormCoding;

/**
 * The query of a URL: an immutable, ordered list of keys and values in which a key may repeat. It parses and
 * serializes as the browser's {@code URLSearchParams} does.
 *
 * <pre>{@code
 * SearchParams.parse("q=desk+lamp&page=3").with("page", "4").without("q").toString(); // page=4
 * }</pre>
 *
 * <p>Keys and values are decoded text and never null. A lone surrogate becomes U+FFFD.
 */
public final class SearchParams implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final SearchParams EMPTY = new SearchParams(new Pair[0]);

    private final Pair[] pairs;

    /** Made on first use, as one write asks for it several times. A race only makes it twice. */
    private transient @Nullable String queryString;

    private SearchParams(Pair[] pairs) {
        this.pairs = pairs;
    }

    private SearchParams(List<Pair> pairs) {
        this(pairs.toArray(new Pair[0]));
    }

    /** Returns the query with no pairs. */
    public static SearchParams empty() {
        return EMPTY;
    }

    /** Parses a query, with or without its leading {@code ?}. Any text is accepted. */
    public static SearchParams parse(String query) {
        return query.isEmpty() ? EMPTY : new SearchParams(QueryParser.parse(query));
    }

    /** Makes a query of a key, its value, the next key, and so on. */
    public static SearchParams of(String... keysAndValues) {
        if (keysAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("Expected a value after each key, but the last key has none."
                    + " To read a query string, use SearchParams.parse.");
        }
        Pair[] pairs = new Pair[keysAndValues.length / 2];
        Arrays.setAll(pairs, i -> Pair.of(keysAndValues[2 * i], keysAndValues[2 * i + 1]));
        return new SearchParams(pairs);
    }

    /** Makes a query of pairs. Those taken from {@link #pairs()} stay {@linkplain #isMalformed malformed} if they were. */
    public static SearchParams of(List<Map.Entry<String, String>> pairs) {
        List<Pair> copy = new ArrayList<>(pairs.size());
        for (Map.Entry<String, String> entry : pairs) {
            copy.add(entry instanceof Pair pair ? pair : Pair.of(entry.getKey(), entry.getValue()));
        }
        return new SearchParams(copy);
    }

    /** Makes a query with a pair for each value of each key, in the map's order. */
    public static SearchParams of(Map<String, ? extends List<String>> valuesByKey) {
        List<Pair> pairs = new ArrayList<>();
        valuesByKey.forEach((key, values) -> values.forEach(value -> pairs.add(Pair.of(key, value))));
        return new SearchParams(pairs);
    }

    /** Converts Flow's parameters, which keep no order of keys. A key without a value gets the empty one. */
    public static SearchParams from(QueryParameters parameters) {
        List<Pair> pairs = new ArrayList<>();
        parameters.getParameters().forEach((key, values) -> {
            if (values.isEmpty()) {
                pairs.add(Pair.of(key, ""));
            }
            values.forEach(value -> pairs.add(Pair.of(key, Objects.requireNonNullElse(value, ""))));
        });
        return new SearchParams(pairs);
    }

    /** Returns the first value of the key. */
    public Optional<String> get(String key) {
        for (Pair pair : pairs) {
            if (pair.key().equals(key)) {
                return Optional.of(pair.value());
            }
        }
        return Optional.empty();
    }

    /** Returns all values of the key, in order. */
    public List<String> getAll(String key) {
        return Arrays.stream(pairs)
                .filter(pair -> pair.key().equals(key))
                .map(Pair::value)
                .toList();
    }

    /** Tells whether the key occurs. */
    public boolean has(String key) {
        return get(key).isPresent();
    }

    /** Tells whether the key occurs with this value. */
    public boolean has(String key, String value) {
        return Arrays.asList(pairs).contains(Pair.of(key, value));
    }

    /** Returns the keys in the order of their first occurrence. */
    public Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        for (Pair pair : pairs) {
            keys.add(pair.key());
        }
        return Collections.unmodifiableSet(keys);
    }

    /** Returns the pairs in order. */
    public List<Map.Entry<String, String>> pairs() {
        return Collections.unmodifiableList(Arrays.asList(pairs));
    }

    /**
     * Tells whether the pair at an index of {@link #pairs()} had escapes that are not valid UTF-8, such as
     * {@code caf%E9}. Its text has U+FFFD in their place.
     */
    public boolean isMalformed(int index) {
        return pairs[index].original() != null;
    }

    /** Returns the number of pairs. */
    public int size() {
        return pairs.length;
    }

    /** Tells whether there are no pairs. */
    public boolean isEmpty() {
        return pairs.length == 0;
    }

    /** Returns a copy in which the key has this one value, at the key's first position or else at the end. */
    public SearchParams with(String key, String value) {
        return with(key, Collections.singletonList(value));
    }

    /** Returns a copy in which the key has these values, at the key's first position or else at the end. */
    public SearchParams with(String key, List<String> values) {
        String name = FormCoding.wellFormed(key);
        List<Pair> result = new ArrayList<>(pairs.length + values.size());
        int position = -1;
        for (Pair pair : pairs) {
            if (!pair.key().equals(name)) {
                result.add(pair);
            } else if (position < 0) {
                position = result.size();
            }
        }
        result.addAll(
                position < 0 ? result.size() : position,
                values.stream().map(value -> Pair.of(name, value)).toList());
        return new SearchParams(result);
    }

    /** Returns a copy with one more pair at the end. */
    public SearchParams append(String key, String value) {
        Pair[] result = Arrays.copyOf(pairs, pairs.length + 1);
        result[pairs.length] = Pair.of(key, value);
        return new SearchParams(result);
    }

    /** Returns a copy without the key. */
    public SearchParams without(String key) {
        return with(key, List.of());
    }

    /** Returns a copy without the pairs that have this key and this value. */
    public SearchParams without(String key, String value) {
        Pair unwanted = Pair.of(key, value);
        return new SearchParams(
                Arrays.stream(pairs).filter(pair -> !pair.equals(unwanted)).toList());
    }

    /** Returns a copy sorted by key. The values of one key keep their order. */
    public SearchParams sorted() {
        Pair[] result = pairs.clone();
        Arrays.sort(result, Comparator.comparing(Pair::key));
        return new SearchParams(result);
    }

    /** Converts to Flow's parameters, which keep no order of keys. */
    public QueryParameters toQueryParameters() {
        Map<String, List<String>> valuesByKey = new LinkedHashMap<>();
        for (Pair pair : pairs) {
            valuesByKey.computeIfAbsent(pair.key(), key -> new ArrayList<>()).add(pair.value());
        }
        return new QueryParameters(valuesByKey);
    }

    /**
     * Returns the query for the address bar, without {@code ?}. It is {@link #toString()}, except that
     * {@linkplain #isMalformed malformed} pairs keep their escapes, so that whoever understands them still can.
     */
    public String toQueryString() {
        String text = queryString;
        if (text == null) {
            text = serialize(true);
            queryString = text;
        }
        return text;
    }

    /** Returns the WHATWG serialization, without {@code ?}. */
    @Override
    public String toString() {
        return serialize(false);
    }

    private String serialize(boolean keepOriginals) {
        StringBuilder out = new StringBuilder(pairs.length * 16);
        for (Pair pair : pairs) {
            if (!out.isEmpty()) {
                out.append('&');
            }
            if (keepOriginals && pair.original() != null) {
                out.append(pair.original());
            } else {
                FormCoding.encode(pair.key(), out);
                FormCoding.encode(pair.value(), out.append('='));
            }
        }
        return out.toString();
    }

    /** Two queries are equal if they have the same pairs in the same order. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchParams params && Arrays.equals(pairs, params.pairs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pairs);
    }
}
