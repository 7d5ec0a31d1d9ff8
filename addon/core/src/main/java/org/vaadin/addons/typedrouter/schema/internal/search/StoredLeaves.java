package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The components of a record that have {@code @UrlStored}. */
public final class StoredLeaves {

    /** About what a token and its key take. A shorter value gains nothing by being stored. */
    private static final int WORTH_STORING = 64;

    private static final int ROOM_FOR_THE_PATH = 200;

    private final SearchModel<?> model;
    private final Tokens tokens;
    private final Locale locale;

    StoredLeaves(SearchModel<?> model, Tokens tokens, Locale locale) {
        this.model = model;
        this.tokens = tokens;
        this.locale = locale;
    }

    /** Returns the tokens that a query has, by their component. */
    public static Map<Leaf, String> tokensIn(SearchModel<?> model, SearchParams params) {
        Map<Leaf, String> found = new LinkedHashMap<>();
        for (Map.Entry<String, String> pair :
                model.hasStoredLeaves ? params.pairs() : List.<Map.Entry<String, String>>of()) {
            KeyTable.Spelling spelling = model.table.find(pair);
            if (spelling != null && spelling.token()) {
                found.putIfAbsent(spelling.leaf(), pair.getValue());
            }
        }
        return found;
    }

    static UrlViolation unreadable(Leaf leaf, Locale locale) {
        return new UrlViolation(leaf.key, "", Messages.get("token.unreadable", locale));
    }

    /**
     * Returns a query in which values have given way to tokens, the longest first, until it fits. A token that the URL has stays while its value does.
     *
     * @param pairs those of each leaf, which this changes
     * @param texts gives the items of a leaf
     * @param join makes the query of the pairs as they are
     */
    SearchParams fit(
            SearchParams current,
            List<List<Map.Entry<String, String>>> pairs,
            Function<Leaf, List<String>> texts,
            Supplier<SearchParams> join) {
        Map<Leaf, String> known = tokensIn(model, current);
        List<Leaf> inline = new ArrayList<>();
        for (Leaf leaf : model.leaves) {
            if (leaf.stored && !pairs.get(leaf.firstLeaf).isEmpty()) {
                List<String> items = texts.apply(leaf);
                String token = known.get(leaf);
                if (token != null && items.equals(tokens.read(token))) {
                    pairs.set(leaf.firstLeaf, pairOf(leaf, token));
                } else if (items.size() > model.limits.maxListSize()) {
                    pairs.set(leaf.firstLeaf, store(leaf, items));
                } else if (lengthOf(pairs, leaf) > WORTH_STORING) {
                    inline.add(leaf);
                }
            }
        }
        inline.sort(Comparator.comparingInt(leaf -> -lengthOf(pairs, leaf)));
        for (Leaf leaf : inline) {
            SearchParams query = join.get();
            if (leavesRoomForThePath(query)) {
                return query;
            }
            try {
                pairs.set(leaf.firstLeaf, store(leaf, texts.apply(leaf)));
            } catch (InvalidSearchException notStored) {
                if (model.excess(query, locale) != null) {
                    throw notStored;
                }
            }
        }
        return join.get();
    }

    private boolean leavesRoomForThePath(SearchParams query) {
        int limit = model.limits.maxUrlLength();
        return query.size() <= model.limits.maxPairs()
                && query.toQueryString().length() <= limit - Math.min(ROOM_FOR_THE_PATH, limit / 4);
    }

    private static int lengthOf(List<List<Map.Entry<String, String>>> pairs, Leaf leaf) {
        return SearchParams.of(pairs.get(leaf.firstLeaf)).toQueryString().length();
    }

    private List<Map.Entry<String, String>> store(Leaf leaf, List<String> items) {
        try {
            return pairOf(leaf, tokens.make(items, locale));
        } catch (IllegalArgumentException refused) {
            throw new InvalidSearchException(
                    List.of(new UrlViolation(leaf.key, "", Messages.refusal(refused, locale))), refused);
        }
    }

    private static List<Map.Entry<String, String>> pairOf(Leaf leaf, String token) {
        return List.of(Map.entry(Tokens.PREFIX + leaf.key, token));
    }
}
