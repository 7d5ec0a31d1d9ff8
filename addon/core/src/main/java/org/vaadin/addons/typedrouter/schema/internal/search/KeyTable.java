package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Padding;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.SchemaRules;

/** Tells which component a pair of the query belongs to, in any spelling of its key. */
public final class KeyTable {
    /**
     * One way to name a component.
     *
     * @param rank of the spellings that a query has, only those of the lowest rank are read
     * @param noValue whether it is the component's {@link Leaf#noValueKey()}
     * @param token whether its value is a token for the component's
     */
    public record Spelling(Leaf leaf, int rank, boolean noValue, boolean token) {}

    private final Map<String, Spelling> exact;
    private final Map<String, Spelling> lowerCase;
    private final Set<String> foreign;

    KeyTable(List<Leaf> leaves) {
        exact = new HashMap<>();
        lowerCase = new HashMap<>();
        foreign = Set.of();
        SchemaRules.Keys keys = new SchemaRules.Keys();
        for (Leaf leaf : leaves) {
            declare(keys, leaf.key, new Spelling(leaf, 0, false, false));
            leaf.aliases.forEach(alias -> declare(keys, alias, new Spelling(leaf, 2, false, false)));
            if (leaf.stored) {
                declare(keys, Tokens.PREFIX + leaf.key, new Spelling(leaf, 0, false, true));
                leaf.aliases.forEach(alias -> declare(keys, Tokens.PREFIX + alias, new Spelling(leaf, 2, false, true)));
            }
            String noValueKey = leaf.noValueKey();
            if (noValueKey != null) {
                declare(keys, noValueKey, new Spelling(leaf, 0, true, false));
            }
        }
        Set<String> ambiguous = new HashSet<>();
        exact.forEach((key, spelling) -> {
            String lower = key.toLowerCase(Locale.ROOT);
            // A list takes its items from all spellings, so that none is dropped in silence.
            int rank = spelling.rank() + (spelling.leaf().isCollection() ? 0 : 1);
            Spelling loose = new Spelling(spelling.leaf(), rank, spelling.noValue(), spelling.token());
            Spelling other = lowerCase.put(lower, loose);
            if (other != null && !other.leaf().equals(loose.leaf())) {
                ambiguous.add(lower);
            }
        });
        lowerCase.keySet().removeAll(ambiguous);
    }

    private KeyTable(KeyTable table, Set<String> foreign) {
        this.exact = table.exact;
        this.lowerCase = table.lowerCase;
        this.foreign = foreign;
    }

    /** Returns a table that leaves these keys to their owners, unless the record declares the very same key. */
    KeyTable beside(Set<String> otherKeys) {
        return new KeyTable(this, Set.copyOf(otherKeys));
    }

    private void declare(SchemaRules.Keys keys, String key, Spelling spelling) {
        keys.claim(key, spelling.leaf().where());
        exact.put(key, spelling);
    }

    public @Nullable Spelling find(Map.Entry<String, String> pair) {
        String key = pair.getKey();
        Spelling spelling = exact.get(key);
        if (spelling == null && !foreign.contains(key)) {
            String bare = undecorated(key);
            spelling = exact.get(bare);
            if (spelling == null && !foreign.contains(bare)) {
                spelling = lowerCase.get(bare.toLowerCase(Locale.ROOT));
            }
        }
        return spelling != null && spelling.noValue() && !pair.getValue().isEmpty() ? null : spelling;
    }

    /** Drops padding, what is left of an HTML-escaped ampersand, and the brackets of {@code tag[]} and {@code tag[0]}. */
    private static String undecorated(String key) {
        String bare = Padding.strip(key);
        int start = 0;
        while (bare.regionMatches(true, start, "amp;", 0, 4)) {
            start += 4;
        }
        int end = bare.length();
        if (bare.endsWith("]")) {
            int open = end - 2;
            while (open > start && Character.isDigit(bare.charAt(open))) {
                open--;
            }
            if (open > start && bare.charAt(open) == '[') {
                end = open;
            }
        }
        return Padding.strip(bare.substring(start, end));
    }
}
