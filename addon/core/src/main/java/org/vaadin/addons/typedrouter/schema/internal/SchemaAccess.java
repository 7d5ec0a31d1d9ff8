package org.vaadin.addons.typedrouter.schema.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.reflection.Nullness;
import org.vaadin.addons.typedrouter.schema.internal.search.KeyTable;
import org.vaadin.addons.typedrouter.schema.internal.search.SearchModel;
import org.vaadin.addons.typedrouter.schema.internal.search.Slot;
import org.vaadin.addons.typedrouter.schema.internal.search.StoredLeaves;
import org.vaadin.addons.typedrouter.schema.internal.search.Tokens;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;
import org.vaadin.addons.typedrouter.schema.internal.search.Written;
import org.vaadin.addons.typedrouter.schema.internal.tree.Accessors;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;
import org.vaadin.addons.typedrouter.schema.internal.tree.SchemaRules;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What the navigation layer needs of a schema beyond its public methods. */
public final class SchemaAccess {
    private SchemaAccess() {}

    /** Returns the component that a method reference names, or throws {@link IllegalArgumentException}. */
    public static <T extends Record, V> Slot<T, V> slot(SearchSchema<T> schema, Accessor<T, V> accessor) {
        return new Slot<>(Accessors.resolve(Bridge.get().model(schema).root, accessor), schema.defaults());
    }

    /** Returns the component at a {@link Slot#path()}; the empty path is the whole record. */
    public static <T extends Record> Slot<T, ?> slot(SearchSchema<T> schema, List<String> componentPath) {
        Node node = Bridge.get().model(schema).root.descendant(componentPath);
        if (node == null) {
            throw new IllegalArgumentException(
                    schema.type().getSimpleName() + " has no component " + String.join(".", componentPath));
        }
        return new Slot<>(node, schema.defaults());
    }

    /** Returns {@code after} with each value at its default whose trigger changed while it did not. Resets chain. */
    public static <T extends Record> T applyResets(SearchSchema<T> schema, T before, T after) {
        return schema.type().cast(Bridge.get().model(schema).resets.apply(before, after, schema.defaults()));
    }

    /** Returns the keys whose trigger differs between two records, whether or not they had a value to reset. */
    public static <T extends Record> Set<String> keysReset(SearchSchema<T> schema, T before, T after) {
        return Bridge.get().model(schema).resets.targetKeys(before, after);
    }

    /** Returns some keys together with all that a change of them resets. */
    public static Set<String> andKeysReset(SearchSchema<?> schema, Set<String> keys) {
        return Bridge.get().model(schema).resets.andTargets(keys);
    }

    /** Describes, for the developer, each component that a URL can make null although its code may not expect that. */
    public static List<String> unexpectedNulls(SearchSchema<?> schema) {
        SearchModel<?> model = Bridge.get().model(schema);
        List<String> texts = new ArrayList<>();
        for (Leaf leaf : model.leaves) {
            if (!leaf.allowsNull() || leaf.nullness == Nullness.NULLABLE) {
                continue;
            }
            String noValue = leaf.noValueKey();
            if (noValue != null
                    && leaf.valueIn(model.parse(SearchParams.of(noValue, ""), Locale.ENGLISH)
                                    .value())
                            == null) {
                texts.add(SchemaRules.canBeMadeNull(leaf.where(), leaf.key));
            } else if (leaf.nullness == Nullness.NON_NULL && leaf.valueIn(model.defaults()) == null) {
                texts.add(
                        "%s is declared non-null, but is null when the URL has no %s. Give it a @UrlDefault, or add @Nullable."
                                .formatted(leaf.where(), leaf.key));
            }
        }
        return texts;
    }

    /** Writes as {@link SearchSchema#write} does, and gives the record that it has read back too. */
    public static <T extends Record> Written<T> write(
            SearchSchema<T> schema, SearchParams current, T value, Tokens tokens, Locale locale) {
        return Bridge.get().model(schema).write(current, value, tokens, locale);
    }

    /** Reads a query that may have tokens. The value must not be used until {@link #unreadable} has found nothing. */
    public static <T extends Record> SearchResult<T> parse(
            SearchSchema<T> schema, SearchParams params, Tokens tokens, Locale locale) {
        return Bridge.get().model(schema).parse(params, tokens, locale);
    }

    /** Returns why what has been read from a query has no value, or null if it has one. */
    public static @Nullable UnreadableToken unreadable(
            SearchSchema<?> schema, SearchParams params, SearchResult<?> result) {
        return Bridge.get().model(schema).unreadable(params, result);
    }

    public static List<String> tokensIn(SearchSchema<?> schema, SearchParams params) {
        return List.copyOf(
                StoredLeaves.tokensIn(Bridge.get().model(schema), params).values());
    }

    public static boolean needsStore(SearchSchema<?> schema) {
        return Bridge.get().model(schema).hasStoredLeaves;
    }

    /** Returns the clean key of a pair that belongs to the schema in any spelling, or else null. */
    public static @Nullable String keyOf(SearchSchema<?> schema, Map.Entry<String, String> pair) {
        KeyTable.Spelling spelling = Bridge.get().model(schema).table.find(pair);
        return spelling == null ? null : spelling.leaf().key;
    }

    /** Returns the pairs that belong to the schema, in any spelling. */
    public static SearchParams own(SearchSchema<?> schema, SearchParams params) {
        KeyTable table = Bridge.get().model(schema).table;
        return SearchParams.of(
                params.pairs().stream().filter(pair -> table.find(pair) != null).toList());
    }

    /**
     * Returns a view of the schema that never takes one of these keys for an odd spelling of its own, as it would take
     * {@code Q} for {@code q}. The set may include the schema's own keys.
     */
    public static <T extends Record> SearchSchema<T> beside(SearchSchema<T> schema, Set<String> otherKeys) {
        return Bridge.get().schema(Bridge.get().model(schema).beside(otherKeys));
    }
}
