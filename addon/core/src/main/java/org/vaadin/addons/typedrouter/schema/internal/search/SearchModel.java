package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.schema.UrlSchema;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Environment;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Inspector;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.tree.Group;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;
import org.vaadin.addons.typedrouter.schema.internal.tree.Refusal;
import org.vaadin.addons.typedrouter.schema.internal.tree.Resets;
import org.vaadin.addons.typedrouter.schema.internal.validation.Constraints;
import org.vaadin.addons.typedrouter.schema.internal.validation.Finding;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** All that is known about a search record after it has been inspected once. */
public final class SearchModel<T extends Record> {
    /** The most characters that percent-coding makes of one {@code char}. */
    private static final int WIDEST_ESCAPE = 9;

    public final Group root;
    public final List<Leaf> leaves;
    public final KeyTable table;
    final Constraints constraints;
    public final Resets resets;
    final UrlLimits limits;
    public final boolean hasStoredLeaves;
    private final Class<T> type;
    private final Set<String> keys;
    private final boolean strict;
    private final T defaults;

    public SearchModel(Class<T> type, Group root, Environment environment) {
        this.type = type;
        this.root = root;
        leaves = root.leaves();
        hasStoredLeaves = leaves.stream().anyMatch(leaf -> leaf.stored);
        table = new KeyTable(leaves);
        keys = keysOf(root);
        resets = new Resets(root);
        limits = environment.limits();
        constraints = new Constraints(root, environment.validators());
        UrlSchema options = type.getAnnotation(UrlSchema.class);
        strict = options != null && options.strict();
        defaults = type.cast(validDefaults(root, constraints));
    }

    private SearchModel(SearchModel<T> model, KeyTable table) {
        this.table = table;
        type = model.type;
        root = model.root;
        leaves = model.leaves;
        hasStoredLeaves = model.hasStoredLeaves;
        keys = model.keys;
        resets = model.resets;
        limits = model.limits;
        constraints = model.constraints;
        strict = model.strict;
        defaults = model.defaults;
    }

    /** Inspects a record, or throws {@link DeclarationException}. */
    public static SearchModel<?> inspect(Class<?> type, Environment environment) {
        Group root = Inspector.inspect(type, environment);
        return new SearchModel<>(type.asSubclass(Record.class), root, environment);
    }

    static Set<String> keysOf(Node node) {
        return Collections.unmodifiableSet(
                new LinkedHashSet<>(node.leaves().stream().map(leaf -> leaf.key).toList()));
    }

    private static Object validDefaults(Group root, Constraints constraints) {
        for (Leaf leaf : root.leaves()) {
            if (!leaf.isPrimitive() && !leaf.canBeAbsent()) {
                throw new DeclarationException(
                        leaf.where()
                                + " cannot be null, but the URL need not have it. Give it a default value, or make its type nullable.");
            }
        }
        Object record;
        List<Finding> findings;
        try {
            record = root.build(
                    root.leaves().stream().map(leaf -> leaf.defaultValue()).toArray());
            constraints.tolerateInNestedGroups(root, record);
            findings = constraints.check(record, Locale.ENGLISH);
        } catch (Refusal refusal) {
            throw new DeclarationException(
                    "%s: the constructor refuses the defaults (%s). Declare defaults that it accepts with @UrlDefault."
                            .formatted(refusal.group.where(), refusal.reason),
                    refusal.reason);
        } catch (RuntimeException e) {
            throw Constraints.unusable(root, e);
        }
        if (!findings.isEmpty()) {
            throw findings.get(0).badDefault(findings.get(0).node().valueIn(record));
        }
        return record;
    }

    public Class<T> type() {
        return type;
    }

    public T defaults() {
        return defaults;
    }

    public Set<String> keys() {
        return keys;
    }

    public boolean isStrict() {
        return strict;
    }

    public SearchResult<T> parse(String query, Locale locale) {
        return !hasStoredLeaves && query.length() - (query.startsWith("?") ? 1 : 0) > limits.maxUrlLength()
                ? new SearchResult<>(defaults, List.of(tooLong(locale)))
                : parse(SearchParams.parse(query), locale);
    }

    /** Reads with no store, and so throws on a token. */
    public SearchResult<T> parse(SearchParams params, Locale locale) {
        SearchResult<T> result = parse(params, Tokens.NONE, locale);
        UnreadableToken unreadable = unreadable(params, result);
        if (unreadable != null) {
            throw unreadable;
        }
        return result;
    }

    /** The result's value must not be used until {@link #unreadable} has found nothing. */
    public SearchResult<T> parse(SearchParams params, Tokens tokens, Locale locale) {
        List<UrlViolation> violations = new ArrayList<>(0);
        UrlViolation excess = excess(params, locale);
        if (excess != null) {
            violations.add(excess);
            noteLostTokens(params, leaf -> true, locale, violations);
            return new SearchResult<>(defaults, violations);
        }
        @Nullable Object[] values = Decoder.decode(this, params, tokens, locale, violations);
        @Nullable Object[] decoded = hasStoredLeaves ? values.clone() : values;
        Object value = Fallback.settle(this, values, locale, violations);
        if (!violations.isEmpty()) {
            noteLostTokens(
                    params,
                    leaf -> value == defaults || !Objects.equals(values[leaf.firstLeaf], decoded[leaf.firstLeaf]),
                    locale,
                    violations);
        }
        return new SearchResult<>(type.cast(value), violations);
    }

    /** A stored value is used whole or not at all, whichever rule has sent it back to its default. */
    private void noteLostTokens(
            SearchParams params, Predicate<Leaf> isLost, Locale locale, List<UrlViolation> violations) {
        for (Leaf leaf : StoredLeaves.tokensIn(this, params).keySet()) {
            if (isLost.test(leaf)) {
                violations.removeIf(violation -> violation.key().equals(leaf.key));
                violations.add(StoredLeaves.unreadable(leaf, locale));
            }
        }
    }

    public @Nullable UnreadableToken unreadable(SearchParams params, SearchResult<?> result) {
        if (!hasStoredLeaves || result.violations().isEmpty()) {
            return null;
        }
        List<String> stored = StoredLeaves.tokensIn(this, params).keySet().stream()
                .map(leaf -> leaf.key)
                .toList();
        List<UrlViolation> lost = result.violations().stream()
                .filter(violation -> stored.contains(violation.key()))
                .toList();
        return lost.isEmpty() ? null : new UnreadableToken(lost);
    }

    public Written<T> write(SearchParams current, T value, Tokens tokens, Locale locale) {
        return new Encoder<>(this, value, tokens, locale).write(current);
    }

    public SearchModel<T> beside(Set<String> otherKeys) {
        return new SearchModel<>(this, table.beside(otherKeys));
    }

    /** The limit that the query as a whole is past, if any. */
    @Nullable
    UrlViolation excess(SearchParams params, Locale locale) {
        if (params.size() > limits.maxPairs()) {
            return new UrlViolation("", "", Messages.get("tooManyPairs", locale, limits.maxPairs()));
        }
        long text = 0;
        for (Map.Entry<String, String> pair : params.pairs()) {
            text += pair.getKey().length() + (long) pair.getValue().length();
        }
        int limit = limits.maxUrlLength();
        boolean surelyFits = text * WIDEST_ESCAPE + 2L * params.size() <= limit;
        return surelyFits || (text <= limit && params.toQueryString().length() <= limit) ? null : tooLong(locale);
    }

    private UrlViolation tooLong(Locale locale) {
        return new UrlViolation("", "", Messages.get("tooLong", locale, limits.maxUrlLength()));
    }
}
