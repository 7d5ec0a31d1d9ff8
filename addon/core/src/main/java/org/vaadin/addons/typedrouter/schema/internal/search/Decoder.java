package org.vaadin.addons.typedrouter.schema.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Padding;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.ListText;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Converts the pairs of one query into a value for each leaf, before any constraint is checked. */
final class Decoder {
    private final SearchParams params;
    private final List<Map.Entry<String, String>> pairs;
    private final Locale locale;
    private final List<UrlViolation> violations;
    private final int maxListSize;
    private final Tokens tokens;
    private final KeyTable.@Nullable Spelling[] spellings;

    /** For each pair, the index of the next one that is read for the same leaf, or -1. */
    private final int[] next;

    private Decoder(SearchParams params, int maxListSize, Tokens tokens, Locale locale, List<UrlViolation> violations) {
        this.params = params;
        this.pairs = params.pairs();
        this.maxListSize = maxListSize;
        this.tokens = tokens;
        this.locale = locale;
        this.violations = violations;
        this.spellings = new KeyTable.Spelling[pairs.size()];
        this.next = new int[pairs.size()];
    }

    static @Nullable Object[] decode(
            SearchModel<?> model, SearchParams params, Tokens tokens, Locale locale, List<UrlViolation> violations) {
        return new Decoder(params, model.limits.maxListSize(), tokens, locale, violations)
                .values(model.leaves, model.table);
    }

    private @Nullable Object[] values(List<Leaf> leaves, KeyTable table) {
        int[] first = new int[leaves.size()];
        Arrays.fill(first, -1);
        for (int i = pairs.size() - 1; i >= 0; i--) {
            KeyTable.Spelling spelling = table.find(pairs.get(i));
            if (spelling != null) {
                spellings[i] = spelling;
                int leaf = spelling.leaf().firstLeaf;
                int best = first[leaf] < 0 ? Integer.MAX_VALUE : spellings[first[leaf]].rank();
                if (spelling.rank() <= best) {
                    next[i] = spelling.rank() == best ? first[leaf] : -1;
                    first[leaf] = i;
                }
            }
        }
        @Nullable Object[] values = new Object[first.length];
        for (int i = 0; i < values.length; i++) {
            Leaf leaf = leaves.get(i);
            values[i] = first[i] < 0
                    ? leaf.defaultValue()
                    : leaf.stored && hasToken(first[i])
                            ? stored(leaf, first[i])
                            : leaf.isCollection() ? collection(leaf, first[i]) : single(leaf, first[i]);
        }
        return values;
    }

    private boolean hasToken(int first) {
        return IntStream.iterate(first, i -> i >= 0, i -> next[i]).anyMatch(i -> spellings[i].token());
    }

    /** A token beside other values of its component has no one meaning. */
    private @Nullable Object stored(Leaf leaf, int first) {
        List<String> texts = next[first] < 0 ? tokens.read(pairs.get(first).getValue()) : null;
        List<Object> items = new ArrayList<>();
        for (String text : texts == null ? List.<String>of() : texts) {
            Optional.ofNullable(leaf.scalar.read(leaf.isCollection() ? ListText.unquote(text) : text))
                    .ifPresent(items::add);
        }
        if (texts == null || items.size() < texts.size() || (!leaf.isCollection() && items.size() != 1)) {
            violations.add(StoredLeaves.unreadable(leaf, locale));
            return leaf.defaultValue();
        }
        return leaf.valueOf(items);
    }

    private @Nullable Object single(Leaf leaf, int first) {
        boolean found = false;
        Object chosen = null;
        for (int i = first; i >= 0; i = next[i]) {
            String text = pairs.get(i).getValue();
            boolean noValue = spellings[i].noValue();
            if (noValue && leaf.kind == Leaf.Kind.PLAIN && !leaf.allowsNull()) {
                violations.add(new UrlViolation(leaf.key, "", Messages.get("required", locale)));
                continue;
            }
            Object item = noValue || isMalformed(leaf, i) ? null : read(leaf, text);
            if (item == null && !noValue) {
                continue;
            }
            if (!found) {
                found = true;
                chosen = item;
            } else if (!same(chosen, item)) {
                violations.add(new UrlViolation(leaf.key, text, Messages.get("repeated", locale)));
                break;
            }
        }
        return found ? leaf.single(chosen) : leaf.defaultValue();
    }

    private static boolean same(@Nullable Object one, @Nullable Object other) {
        return (one instanceof BigDecimal a && other instanceof BigDecimal b)
                ? a.compareTo(b) == 0
                : Objects.deepEquals(one, other);
    }

    private @Nullable Object collection(Leaf leaf, int first) {
        int known = violations.size();
        List<String> texts = new ArrayList<>();
        for (int i = first; i >= 0; i = next[i]) {
            String text = pairs.get(i).getValue();
            List<String> parts = isMalformed(leaf, i) ? List.of() : ListText.items(text, leaf);
            if (parts == null) {
                violations.add(new UrlViolation(leaf.key, text, Messages.get("ambiguousList", locale)));
                continue;
            }
            texts.addAll(parts);
            if (texts.size() > maxListSize) {
                violations.add(new UrlViolation(
                        leaf.key, texts.get(maxListSize), Messages.get("tooManyItems", locale, maxListSize)));
                return leaf.defaultValue();
            }
        }
        List<Object> items = new ArrayList<>(texts.size());
        for (String text : texts) {
            Object item = read(leaf, ListText.unquote(text));
            if (item != null) {
                items.add(item);
            }
        }
        return items.isEmpty() && violations.size() > known ? leaf.defaultValue() : leaf.valueOf(items);
    }

    /** Blank text that is no value is what an empty form field sends, and is not reported. */
    private @Nullable Object read(Leaf leaf, String text) {
        Object item = leaf.scalar.read(text);
        if (item == null && !Padding.strip(text).isEmpty()) {
            violations.add(new UrlViolation(leaf.key, text, leaf.scalar.complaint(text, locale)));
        }
        return item;
    }

    private boolean isMalformed(Leaf leaf, int index) {
        if (!params.isMalformed(index)) {
            return false;
        }
        String original = SearchParams.of(List.of(pairs.get(index))).toQueryString();
        violations.add(new UrlViolation(
                leaf.key, original.substring(original.indexOf('=') + 1), Messages.get("encoding", locale)));
        return true;
    }
}
