package org.vaadin.addons.typedrouter.navigation.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.schema.internal.Written;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Reads a screen's query into records, once for each query and locale. */
public final class SearchReader {

    private final Screen screen;
    private final Map<Class<?>, SearchResult<?>> results = new HashMap<>();
    private @Nullable SearchParams readFrom;
    private @Nullable Locale readIn;

    /** The last write, which has read and validated its query already. */
    private @Nullable Written<?> written;

    SearchReader(Screen screen) {
        this.screen = screen;
    }

    @SuppressWarnings("unchecked")
    public <T extends Record> SearchResult<T> read(Class<T> type) {
        SearchParams search = screen.url().search();
        Locale locale = screen.router.ui.getLocale();
        if (!search.equals(readFrom) || !locale.equals(readIn)) {
            results.clear();
            if (written != null && written.search().equals(search)) {
                results.put(written.value().getClass(), new SearchResult<>(written.value(), List.of()));
            }
            readFrom = search;
            readIn = locale;
        }
        SearchResult<T> result = (SearchResult<T>) results.get(type);
        if (result == null) {
            SearchSchema<T> schema = schema(type);
            screen.router.app().warnings().checkNulls(schema);
            result = schema.parse(search, locale);
            results.put(type, result);
        }
        return result;
    }

    /** Returns the screen's query with a record written into it, or throws if that is invalid. */
    <T extends Record> SearchParams write(SearchSchema<T> schema, T value) {
        written = SchemaAccess.write(schema, screen.url().search(), value, screen.router.ui.getLocale());
        return written.search();
    }

    /** Forgets what was read, because another record has come to share the URL. */
    void reset() {
        results.clear();
        written = null;
    }

    /** Returns a schema that leaves alone the keys of the screen's other records, however alike they are spelled. */
    <T extends Record> SearchSchema<T> schema(Class<T> type) {
        SchemaSettings settings = screen.router.app().schemas();
        SearchSchema<T> schema = SearchSchema.of(type, settings);
        Set<String> contested = new HashSet<>();
        for (Class<? extends Record> other : types()) {
            for (String key : other == type
                    ? Set.<String>of()
                    : SearchSchema.of(other, settings).keys()) {
                if (screen.url().search().has(key)
                        && !schema.keys().contains(key)
                        && !SchemaAccess.own(schema, SearchParams.of(key, "")).isEmpty()) {
                    contested.add(key);
                }
            }
        }
        return contested.isEmpty() ? schema : SchemaAccess.beside(schema, contested);
    }

    /** Returns the records that the screen's routes declare or its components use. */
    public Set<Class<? extends Record>> types() {
        Set<Class<? extends Record>> types = new LinkedHashSet<>();
        screen.nodes().forEach(node -> types.addAll(node.searches()));
        screen.allMounts().forEach(mount -> types.addAll(mount.searchTypes));
        return types;
    }

    /** Tells whether a strict record of the screen has violations. */
    boolean isRefused() {
        return types().stream().anyMatch(this::isRefused);
    }

    private boolean isRefused(Class<? extends Record> type) {
        return SearchSchema.of(type, screen.router.app().schemas()).isStrict()
                && !read(type).violations().isEmpty();
    }

    /** Throws if a strict record has violations. */
    void requireValid(Collection<Class<? extends Record>> types, int level) {
        for (Class<? extends Record> type : types) {
            if (isRefused(type)) {
                throw Detour.of(level, new InvalidSearchException(read(type).violations()));
            }
        }
    }
}
