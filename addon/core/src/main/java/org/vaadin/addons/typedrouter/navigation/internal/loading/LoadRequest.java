package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * What a page needs loaded. Only the gate's verdict makes one.
 *
 * @param routes those that show, outermost first
 * @param values the path values
 * @param searchRecord reads the search into a record
 * @param data what the page has so far
 * @param showing the data of the pages on the screen, whose loads it can share
 * @param fetched the loader that a fetcher asks for, or null for a page. Those after it do not run, and none is waited for
 */
public record LoadRequest(
        List<Node> routes,
        Map<String, String> values,
        Key key,
        Function<Class<? extends Record>, Record> searchRecord,
        LoaderData data,
        List<LoaderData> showing,
        @Nullable Class<?> fetched) {

    /** What decides which loads a page needs, for as long as its path stays. */
    public record Key(SearchParams search, int levels, ProvidedValues provided) {}
}
