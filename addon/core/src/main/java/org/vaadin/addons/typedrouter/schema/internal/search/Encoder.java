package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.ListText;
import org.vaadin.addons.typedrouter.schema.internal.tree.Refusal;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Writes one record into a query, or says why it cannot be. */
final class Encoder<T extends Record> {
    private final SearchModel<T> model;
    private final Object record;
    private final Tokens tokens;
    private final Locale locale;

    Encoder(SearchModel<T> model, T record, Tokens tokens, Locale locale) {
        this.model = model;
        this.record = record;
        this.tokens = tokens;
        this.locale = locale;
    }

    Written<T> write(SearchParams current) {
        List<UrlViolation> violations = new ArrayList<>(0);
        model.leaves.forEach(leaf -> checkShape(leaf, violations));
        if (violations.isEmpty()) {
            model.constraints.check(record, locale).forEach(finding -> violations.add(finding.violation(record)));
        }
        refuse(
                violations.size() < 2
                        ? violations
                        : violations.stream().distinct().toList());

        Written<T> written = readBack(merge(current, true), violations);
        if (written == null) {
            // A constructor that derives one default from other components needs that value spelled out.
            violations.clear();
            written = readBack(merge(current, false), violations);
        }
        if (written == null) {
            throw new InvalidSearchException(violations);
        }
        return written;
    }

    private static void refuse(List<UrlViolation> violations) {
        if (!violations.isEmpty()) {
            throw new InvalidSearchException(violations);
        }
    }

    private void checkShape(Leaf leaf, List<UrlViolation> violations) {
        Object value = leaf.valueIn(record);
        int limit = model.limits.maxListSize();
        if (value == null
                && (!leaf.allowsNull() || Objects.requireNonNull(leaf.parent).valueIn(record) == null)) {
            violations.add(new UrlViolation(leaf.key, "", Messages.get("required", locale)));
        } else if (leaf.isCollection() && !leaf.stored && leaf.items(value).size() > limit) {
            violations.add(new UrlViolation(
                    leaf.key,
                    Messages.get("count", locale, leaf.items(value).size()),
                    Messages.get("tooManyItems", locale, limit)));
        } else if (leaf.isCollection() && leaf.items(value).stream().anyMatch(Objects::isNull)) {
            violations.add(new UrlViolation(leaf.key, leaf.describe(value), Messages.get("nullItem", locale)));
        }
    }

    private SearchParams merge(SearchParams current, boolean omitDerivedDefaults) {
        List<List<Map.Entry<String, String>>> pairs = new ArrayList<>(model.leaves.size());
        for (Leaf leaf : model.leaves) {
            pairs.add(pairs(leaf, omitDerivedDefaults));
        }
        SearchParams result = model.hasStoredLeaves
                ? new StoredLeaves(model, tokens, locale)
                        .fit(current, pairs, leaf -> texts(leaf, leaf.valueIn(record)), () -> join(current, pairs))
                : join(current, pairs);
        UrlViolation excess = model.excess(result, locale);
        refuse(excess == null ? List.of() : List.of(excess));
        return result;
    }

    /** Each old pair of a component gives its place to a new one, and the last makes room for the rest. */
    private SearchParams join(SearchParams current, List<List<Map.Entry<String, String>>> pending) {
        int[] placed = new int[pending.size()];
        List<Map.Entry<String, String>> old = current.pairs();
        int[] owners = new int[old.size()];
        int[] last = new int[pending.size()];
        for (int i = 0; i < owners.length; i++) {
            KeyTable.Spelling spelling = model.table.find(old.get(i));
            owners[i] = spelling == null ? -1 : spelling.leaf().firstLeaf;
            if (spelling != null) {
                last[owners[i]] = i;
            }
        }
        List<Map.Entry<String, String>> merged = new ArrayList<>();
        for (int i = 0; i < owners.length; i++) {
            if (owners[i] < 0) {
                merged.add(old.get(i));
                continue;
            }
            int leaf = owners[i];
            List<Map.Entry<String, String>> own = pending.get(leaf);
            int end = i == last[leaf] ? own.size() : Math.min(placed[leaf] + 1, own.size());
            while (placed[leaf] < end) {
                merged.add(own.get(placed[leaf]++));
            }
        }
        for (int leaf = 0; leaf < placed.length; leaf++) {
            if (placed[leaf] == 0) {
                merged.addAll(pending.get(leaf));
            }
        }
        return SearchParams.of(merged);
    }

    private List<Map.Entry<String, String>> pairs(Leaf leaf, boolean omitDerivedDefaults) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>(1);
        Object value = leaf.valueIn(record);
        boolean declaredDefault = Objects.deepEquals(value, leaf.defaultValue());
        if (!leaf.keepDefault
                && (declaredDefault
                        || (omitDerivedDefaults && Objects.deepEquals(value, leaf.valueIn(model.defaults()))))) {
            return pairs;
        }
        List<String> texts = texts(leaf, value);
        if (texts.isEmpty()) {
            if (!declaredDefault) {
                pairs.add(Map.entry(Objects.requireNonNullElse(leaf.noValueKey(), leaf.key), ""));
            }
        } else if (leaf.separator != null) {
            pairs.add(Map.entry(leaf.key, ListText.join(texts, leaf.separator)));
        } else {
            texts.forEach(text -> pairs.add(Map.entry(leaf.key, text)));
        }
        return pairs;
    }

    /** A set is sorted, so that equal records give equal URLs. */
    private List<String> texts(Leaf leaf, @Nullable Object value) {
        try {
            List<Object> items = new ArrayList<>(leaf.items(value));
            boolean set = leaf.kind == Leaf.Kind.SET;
            boolean natural = set && Comparable.class.isAssignableFrom(leaf.itemType);
            if (natural) {
                items.sort(null);
            }
            List<String> texts = new ArrayList<>(items.size());
            for (Object item : items) {
                String text = leaf.scalar.write(item);
                texts.add(leaf.isCollection() ? ListText.quote(text) : text);
            }
            if (set && !natural) {
                texts.sort(null);
            }
            return texts;
        } catch (RuntimeException e) {
            throw new InvalidSearchException(
                    List.of(new UrlViolation(leaf.key, leaf.describe(value), Messages.refusal(e, locale))), e);
        }
    }

    /** Returns null, and adds the reasons, if the query would not give the record back. */
    private @Nullable Written<T> readBack(SearchParams written, List<UrlViolation> violations) {
        @Nullable Object[] values = Decoder.decode(model, written, tokens, locale, violations);
        if (!violations.isEmpty()) {
            return null;
        }
        try {
            Object again = model.root.build(values);
            for (Leaf leaf : model.leaves) {
                Object value = leaf.valueIn(record);
                if (!Objects.deepEquals(value, leaf.valueIn(again))) {
                    violations.add(
                            new UrlViolation(leaf.key, leaf.describe(value), Messages.get("noRoundTrip", locale)));
                }
            }
            return violations.isEmpty() ? new Written<>(written, model.type().cast(again)) : null;
        } catch (Refusal refusal) {
            violations.add(refusal.violation(locale));
            return null;
        }
    }
}
