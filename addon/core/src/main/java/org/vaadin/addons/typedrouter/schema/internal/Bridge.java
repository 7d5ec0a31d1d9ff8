package org.vaadin.addons.typedrouter.schema.internal;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Environment;
import org.vaadin.addons.typedrouter.schema.internal.search.SearchModel;

/** Lets this package reach what the public classes keep package-private. */
public abstract class Bridge {
    private static final AtomicReference<Bridge> INSTANCE = new AtomicReference<>();

    /** Called as {@link SchemaSettings} is initialised, which is before any schema exists. */
    public static void install(Bridge bridge) {
        INSTANCE.compareAndSet(null, bridge);
    }

    static Bridge get() {
        return Objects.requireNonNull(INSTANCE.get());
    }

    protected abstract <T extends Record> SearchModel<T> model(SearchSchema<T> schema);

    protected abstract <T extends Record> SearchSchema<T> schema(SearchModel<T> model);

    protected abstract Environment environment(SchemaSettings settings);

    protected abstract PathRecord<?> pathRecord(Class<?> type, SchemaSettings settings);
}
