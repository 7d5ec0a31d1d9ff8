package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SingleKey;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** How a handle reads its record from a page's query, and writes it there. */
interface SearchSource<T extends Record> extends Serializable {

    SearchSchema<T> schema(SchemaSettings settings);

    /** Tells the view that this record shares its URL. */
    void announce(Mount mount);

    SearchResult<T> read(Mount mount);

    /** Returns the record, or throws if it has a token that cannot be read. */
    default T value(Mount mount) {
        return read(mount).value();
    }

    /** Returns the page's query with the record in it, or throws if that is invalid. Only a write that is made may store a value. */
    SearchParams write(Mount mount, T value, boolean mayStore);

    /** A record of the application's. The page reads it once for all handles. */
    final class Declared<T extends Record> implements SearchSource<T> {

        private static final long serialVersionUID = 1L;

        private final Class<T> type;

        Declared(Class<T> type) {
            this.type = requireNonNull(type, "type");
        }

        @Override
        public SearchSchema<T> schema(SchemaSettings settings) {
            return SearchSchema.of(type, settings);
        }

        @Override
        public void announce(Mount mount) {
            if (mount.addSearchType(type)) {
                mount.environment().roundTrip().schedule();
            }
        }

        @Override
        public SearchResult<T> read(Mount mount) {
            announce(mount);
            return mount.page().search().read(type);
        }

        @Override
        public T value(Mount mount) {
            announce(mount);
            return mount.page().search().value(type);
        }

        @Override
        public SearchParams write(Mount mount, T value, boolean mayStore) {
            SearchReader search = mount.page().search();
            return search.write(search.schema(type), value, mayStore);
        }
    }

    /** One key, with no record. It holds its default as text, since the value need not be serializable. */
    final class OneKey implements SearchSource<SingleKey> {

        private static final long serialVersionUID = 1L;

        private final String key;
        private final Class<?> type;
        private final @Nullable String defaultText;
        private transient @Nullable SearchSchema<SingleKey> schema;
        private transient @Nullable SchemaSettings madeWith;

        OneKey(String key, Class<?> type, @Nullable Object defaultValue, SchemaSettings settings) {
            this.key = requireNonNull(key, "key");
            this.type = requireNonNull(type, "type");
            SearchSchema<SingleKey> plain =
                    SingleKey.schema(key, MethodType.methodType(type).wrap().returnType(), null, settings);
            defaultText = plain.format(new SingleKey(defaultValue)).get(key).orElse(null);
        }

        @Override
        public SearchSchema<SingleKey> schema(SchemaSettings settings) {
            if (schema == null || madeWith != settings) {
                schema = SingleKey.schema(key, type, defaultText, settings);
                madeWith = settings;
            }
            return schema;
        }

        @Override
        public void announce(Mount mount) {
            // A single key is never strict, and the page keeps nothing for it.
        }

        @Override
        public SearchResult<SingleKey> read(Mount mount) {
            Environment router = mount.environment();
            return schema(router.app().schemas()).parse(mount.state().url().search(), router.locale());
        }

        @Override
        public SearchParams write(Mount mount, SingleKey value, boolean mayStore) {
            Environment router = mount.environment();
            return schema(router.app().schemas()).write(mount.state().url().search(), value, router.locale());
        }
    }
}
