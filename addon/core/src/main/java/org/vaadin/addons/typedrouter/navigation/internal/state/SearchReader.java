package org.vaadin.addons.typedrouter.navigation.internal.state;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.schema.internal.search.Tokens;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;
import org.vaadin.addons.typedrouter.schema.internal.search.Written;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Reads a page's query into records, once for each query and locale. */
public final class SearchReader {

    private final RouteEnvironment environment;
    private final Supplier<RouteState> state;
    private final Supplier<Stream<Class<? extends Record>>> typesInUse;
    private final Map<Class<?>, SearchResult<?>> results = new HashMap<>();
    private @Nullable SearchParams readFrom;
    private @Nullable Locale readIn;
    private @Nullable SearchParams explained;

    /** The last write, which has read and validated its query already. */
    private @Nullable Written<?> written;

    /**
     * Makes the reader of a page.
     *
     * @param typesInUse gives the records that the page's components use
     */
    public SearchReader(
            RouteEnvironment environment,
            Supplier<RouteState> state,
            Supplier<Stream<Class<? extends Record>>> typesInUse) {
        this.environment = environment;
        this.state = state;
        this.typesInUse = typesInUse;
    }

    /** Returns a reader for a state that has no views yet. */
    public static SearchReader of(RouteEnvironment environment, RouteState state) {
        return new SearchReader(environment, () -> state, Stream::empty);
    }

    private SearchParams search() {
        return state.get().url().search();
    }

    @SuppressWarnings("unchecked")
    public <T extends Record> SearchResult<T> read(Class<T> type) {
        SearchParams search = search();
        Locale locale = environment.locale();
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
            environment.app().warnings().checkNulls(schema);
            environment.app().requireStoreFor(schema);
            result = SchemaAccess.parse(schema, search, environment.tokens(), locale);
            results.put(type, result);
        }
        return result;
    }

    /** Returns a record, or throws if it has a token that cannot be read. */
    public <T extends Record> T value(Class<T> type) {
        SearchResult<T> result = read(type);
        UnreadableToken unreadable = result.violations().isEmpty() ? null : unreadable(type);
        if (unreadable != null) {
            throw unreadable;
        }
        return result.value();
    }

    /** Returns why a record has no value, or null if it has one. */
    public @Nullable UnreadableToken unreadable(Class<? extends Record> type) {
        return SchemaAccess.needsStore(SearchSchema.of(type, environment.app().schemas()))
                ? SchemaAccess.unreadable(schema(type), search(), read(type))
                : null;
    }

    /** A component tells the user of this query's tokens that cannot be read. */
    public void noteExplained() {
        explained = search();
    }

    /** Tells whether a record of the page has no value, and nothing on the page says so. */
    public boolean hasUnexplainedToken() {
        return mayHaveToken(environment, search())
                && !search().equals(explained)
                && types().stream().anyMatch(type -> unreadable(type) != null);
    }

    public static boolean mayHaveToken(RouteEnvironment environment, SearchParams search) {
        return environment.settings().store().isPresent()
                && search.pairs().stream()
                        .anyMatch(pair -> pair.getKey().toLowerCase(Locale.ROOT).contains(Tokens.PREFIX));
    }

    /**
     * Returns the page's query with a record written into it, or throws if that is invalid.
     *
     * @param mayStore false for a link, which can only keep a token that the URL has
     */
    public <T extends Record> SearchParams write(SearchSchema<T> schema, T value, boolean mayStore) {
        Tokens tokens = environment.tokens();
        written = SchemaAccess.write(
                schema, search(), value, mayStore ? tokens : tokens.readOnly(), environment.locale());
        return written.search();
    }

    /** Forgets what was read, because another record has come to share the URL. */
    public void reset() {
        results.clear();
        written = null;
    }

    /** Returns a schema that leaves alone the keys of the page's other records, however alike they are spelled. */
    public <T extends Record> SearchSchema<T> schema(Class<T> type) {
        SchemaSettings settings = environment.app().schemas();
        SearchSchema<T> schema = SearchSchema.of(type, settings);
        Set<String> contested = new HashSet<>();
        for (Class<? extends Record> other : types()) {
            for (String key : other == type
                    ? Set.<String>of()
                    : SearchSchema.of(other, settings).keys()) {
                if (search().has(key)
                        && !schema.keys().contains(key)
                        && !SchemaAccess.own(schema, SearchParams.of(key, "")).isEmpty()) {
                    contested.add(key);
                }
            }
        }
        return contested.isEmpty() ? schema : SchemaAccess.beside(schema, contested);
    }

    /** Returns the records that the page's routes declare or its components use. */
    public Set<Class<? extends Record>> types() {
        Set<Class<? extends Record>> types = new LinkedHashSet<>();
        state.get().target().routes().forEach(route -> types.addAll(route.searches()));
        typesInUse.get().forEach(types::add);
        return types;
    }

    /** Returns why the first strict one of these records refuses the query, or null if none does. */
    public @Nullable InvalidSearchException refusal(Collection<Class<? extends Record>> types) {
        for (Class<? extends Record> type : types) {
            if (SearchSchema.of(type, environment.app().schemas()).isStrict()
                    && !read(type).violations().isEmpty()) {
                return new InvalidSearchException(read(type).violations());
            }
        }
        return null;
    }
}
