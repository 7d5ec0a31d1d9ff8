package org.vaadin.addons.typedrouter.navigation.internal.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Gives all spellings of a page's URL one form, with only the search values that make it another page. */
final class CanonicalUrls {

    private CanonicalUrls() {}

    /** Returns the routed URL. */
    static AppUrl of(RouteEnvironment environment, RouteState state) {
        Matched matched = state.target().matched();
        if (matched == null) {
            Node existing = environment
                    .table()
                    .existing(
                            requireNonNull(state.target().viewAt(state.target().levels() - 1)));
            return PublicUrls.ROOT
                    .withPath(TargetResolver.canonical(state.url().path()))
                    .withSearch(
                            search(environment, state, existing == null ? List.of() : existing.searches(), Set.of()));
        }
        // What is retained follows the user from page to page, and so says nothing about this one.
        Set<Class<? extends Record>> records = new LinkedHashSet<>();
        Set<Class<? extends Record>> carried = new HashSet<>();
        Set<String> carriedKeys = new HashSet<>();
        for (Node route : matched.chain()) {
            records.addAll(route.searches());
            carriedKeys.addAll(route.retained());
            if (!matched.pathAt(route.level())
                    .equals(matched.pathAt(matched.last().level()))) {
                carried.addAll(route.retainedRecords());
            }
        }
        carried.removeAll(matched.last().searches());
        records.removeAll(carried);
        return PublicUrls.ROOT
                .withPath(matched.cleanPathAt(matched.last().level(), environment.table()))
                .withSearch(search(environment, state, records, carriedKeys));
    }

    private static SearchParams search(
            RouteEnvironment environment,
            RouteState state,
            Collection<Class<? extends Record>> records,
            Set<String> leftOut) {
        SearchReader reader = SearchReader.of(environment, state);
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        Set<String> taken = new HashSet<>(leftOut);
        for (Class<? extends Record> type :
                state.url().search().isEmpty() ? List.<Class<? extends Record>>of() : records) {
            SearchParams own = format(type, reader);
            own.pairs().stream().filter(pair -> !taken.contains(pair.getKey())).forEach(pairs::add);
            taken.addAll(own.keys());
        }
        return SearchParams.of(pairs);
    }

    private static <S extends Record> SearchParams format(Class<S> type, SearchReader reader) {
        try {
            return reader.schema(type).format(reader.value(type));
        } catch (InvalidSearchException pastALimit) {
            return SearchParams.empty();
        }
    }
}
