package org.vaadin.addons.typedrouter.schema.internal;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Environment;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Inspector;
import org.vaadin.addons.typedrouter.schema.internal.search.SearchModel;
import org.vaadin.addons.typedrouter.schema.internal.tree.Group;

/** The search record of one key that is used with no record of the application's. */
public record SingleKey(@Nullable Object value) {

    /**
     * Returns the schema of a key.
     *
     * @param defaultText the default as the URL would spell it, or null for none
     */
    public static SearchSchema<SingleKey> schema(
            String key, Class<?> type, @Nullable String defaultText, SchemaSettings settings) {
        Environment environment = Bridge.get().environment(settings);
        Group root = Inspector.singleKey(SingleKey.class, key, type, defaultText, environment);
        return Bridge.get().schema(new SearchModel<>(SingleKey.class, root, environment));
    }
}
