package org.vaadin.addons.typedrouter.schema;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.vaadin.addons.typedrouter.schema.internal.search.SearchModel;
import org.vaadin.addons.typedrouter.schema.internal.search.Tokens;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * Reads a record from a query and writes it back, with no UI. Reading is forgiving and never silent; writing is
 * strict.
 *
 * <pre>{@code
 * record Filter(@UrlKey("q") @UrlDefault("") String text, @Min(1) @UrlDefault("1") int page) {}
 *
 * SearchSchema<Filter> schema = SearchSchema.of(Filter.class);
 * schema.parse("q=lamp&page=0");         // Filter[text=lamp, page=1], and a violation on "page"
 * schema.format(new Filter("lamp", 1));  // q=lamp
 * }</pre>
 *
 * <p>A schema is immutable and thread-safe, but not serializable: keep the class, as {@link #of} is cheap to repeat.
 * Methods without a locale give messages in the JVM's default one.
 *
 * @param <T> the record
 */
public final class SearchSchema<T extends Record> {
    private final SearchModel<T> model;

    SearchSchema(SearchModel<T> model) {
        this.model = model;
    }

    /**
     * Returns the record's schema under the default settings.
     *
     * @throws DeclarationException if the record cannot be kept in a URL as it is declared
     */
    public static <T extends Record> SearchSchema<T> of(Class<T> type) {
        return of(type, SchemaSettings.defaults());
    }

    /**
     * Returns the record's schema under these settings.
     *
     * @throws DeclarationException if the record cannot be kept in a URL as it is declared
     */
    public static <T extends Record> SearchSchema<T> of(Class<T> type, SchemaSettings settings) {
        return settings.schema(type);
    }

    /** Returns the record's class. */
    public Class<T> type() {
        return model.type();
    }

    /** Returns what an empty query means. */
    public T defaults() {
        return model.defaults();
    }

    /** Returns the keys in the order of their components, without aliases. */
    public Set<String> keys() {
        return model.keys();
    }

    /** Tells whether the record asks that a URL with violations be an error. {@code parse} is the same either way. */
    public boolean isStrict() {
        return model.isStrict();
    }

    /** Reads a query string, with or without its {@code ?}. */
    public SearchResult<T> parse(String query) {
        return model.parse(query, Locale.getDefault());
    }

    /** Reads a query. */
    public SearchResult<T> parse(SearchParams params) {
        return parse(params, Locale.getDefault());
    }

    /**
     * Reads a query. A bad value falls back to its default and is reported in the locale.
     *
     * @throws InvalidSearchException only for the token of a {@link UrlStored} component, as a schema alone has no store
     */
    public SearchResult<T> parse(SearchParams params, Locale locale) {
        return model.parse(params, locale);
    }

    /**
     * Returns the query that means this value.
     *
     * @throws InvalidSearchException if the value breaks a constraint or a limit, or would not be read back equal
     */
    public SearchParams format(T value) {
        return write(SearchParams.empty(), value);
    }

    /** Writes a value into a query, as {@link #write(SearchParams, Record, Locale)} does. */
    public SearchParams write(SearchParams current, T value) {
        return write(current, value, Locale.getDefault());
    }

    /**
     * Writes a value into a query. Keys of other owners stay as they are. The schema's own keep their positions and
     * get their clean spelling, and defaults are left out.
     *
     * @throws InvalidSearchException if the value breaks a constraint or a limit, or would not be read back equal
     */
    public SearchParams write(SearchParams current, T value, Locale locale) {
        return model.write(current, Objects.requireNonNull(value, "value"), Tokens.NONE, locale)
                .search();
    }

    SearchModel<T> model() {
        return model;
    }

    @Override
    public String toString() {
        return "SearchSchema[" + type().getName() + " " + keys() + "]";
    }
}
