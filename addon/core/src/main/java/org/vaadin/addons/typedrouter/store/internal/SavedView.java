package org.vaadin.addons.typedrouter.store.internal;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A search under a name.
 *
 * @param list the application's name for the list that it belongs to
 * @param defaultAt the pattern of the route whose links recall it, or empty if it is not the default
 * @param tokens those that the query has
 */
public record SavedView(String id, String list, String name, String query, String defaultAt, List<String> tokens)
        implements Serializable {

    /** The most characters in a name. */
    public static final int MAX_NAME = 80;

    public static SavedView of(String list, String name, SearchParams search, List<String> tokens) {
        return new SavedView(Formats.newId(), list, name, search.toQueryString(), "", tokens);
    }

    static SavedView parse(String text) {
        SearchParams parts = SearchParams.parse(text);
        return new SavedView(
                parts.get("id").orElseThrow(),
                parts.get("list").orElseThrow(),
                parts.get("name").orElseThrow(),
                parts.get("query").orElseThrow(),
                parts.get("default").orElseThrow(),
                parts.getAll("token"));
    }

    String format() {
        return SearchParams.of("id", id, "list", list, "name", name, "query", query, "default", defaultAt)
                .with("token", tokens)
                .toQueryString();
    }

    SavedView with(String nextName, String nextDefaultAt) {
        return new SavedView(id, list, nextName, query, nextDefaultAt, tokens);
    }

    public boolean isDefault() {
        return !defaultAt.isEmpty();
    }
}
