package org.vaadin.addons.typedrouter.navigation.internal.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Decides which pairs of a query follow a link, because routes retain their keys or their records. */
final class RetainedSearch {

    private final RouteTable table;

    RetainedSearch(RouteTable table) {
        this.table = table;
    }

    /** Returns the pairs that any route at all retains. */
    List<Map.Entry<String, String>> partOf(SearchParams search) {
        if (table.retainedKeys().isEmpty() && table.retainedRecords().isEmpty()) {
            return List.of();
        }
        return search.pairs().stream()
                .filter(pair ->
                        table.retainedKeys().contains(pair.getKey()) || keyIn(table.retainedRecords(), pair) != null)
                .toList();
    }

    /** Returns a link's query, and after it the retained pairs that the link has not decided on. */
    SearchParams carry(RouteState from, Address link, Target to) {
        Set<String> keys = new HashSet<>();
        Set<Class<? extends Record>> records = new LinkedHashSet<>();
        for (Node route : routesOf(to)) {
            keys.addAll(route.retained());
            records.addAll(route.retainedRecords());
        }
        records.retainAll(routesOf(from.target()).stream()
                .flatMap(route -> route.retainedRecords().stream())
                .toList());

        SearchParams own = link.url().search();
        Set<String> decided = new HashSet<>(link.decided());
        decided.addAll(own.keys());
        own.pairs().forEach(pair -> Optional.ofNullable(keyIn(records, pair)).ifPresent(decided::add));
        List<Map.Entry<String, String>> pairs = new ArrayList<>(own.pairs());
        for (Map.Entry<String, String> pair : from.url().search().pairs()) {
            String key = keys.contains(pair.getKey()) ? pair.getKey() : keyIn(records, pair);
            if (key != null && !decided.contains(key) && !decided.contains(pair.getKey())) {
                pairs.add(pair);
            }
        }
        return SearchParams.of(pairs);
    }

    /** Tells whether one of these routes retains a pair. */
    boolean isRetainedBy(List<Node> routes, Map.Entry<String, String> pair) {
        return routes.stream()
                .anyMatch(route -> route.retained().contains(pair.getKey())
                        || keyIn(Set.copyOf(route.retainedRecords()), pair) != null);
    }

    /** A stock view retains what the tree retains around its layouts. */
    private List<Node> routesOf(Target target) {
        return target.isStock()
                ? target.classes().stream()
                        .flatMap(layout -> table.routesAround(layout).stream())
                        .toList()
                : target.routes();
    }

    /** Returns the clean key of a pair that belongs to one of the records, however it is spelled, or else null. */
    private @Nullable String keyIn(Set<Class<? extends Record>> records, Map.Entry<String, String> pair) {
        for (Class<? extends Record> type : records) {
            String key = SchemaAccess.keyOf(SearchSchema.of(type, table.settings()), pair);
            if (key != null) {
                return key;
            }
        }
        return null;
    }
}
