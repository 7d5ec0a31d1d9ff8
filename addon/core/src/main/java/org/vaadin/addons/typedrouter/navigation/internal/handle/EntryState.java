package org.vaadin.addons.typedrouter.navigation.internal.handle;

import java.util.Optional;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;

/**
 * An application's history state as text: the record's simple name, a question mark, and its values as a query. The name
 * is only compared with that of the class which the reader asks for.
 */
public final class EntryState {

    private EntryState() {}

    @SuppressWarnings("unchecked")
    public static <S extends Record> String encode(S state, RouterApp app) {
        Class<S> type = (Class<S>) state.getClass();
        String text = type.getSimpleName() + "?"
                + SearchSchema.of(type, app.stateSchemas()).format(state);
        int max = app.limits().maxStateLength();
        if (text.length() > max) {
            throw new IllegalArgumentException("The history state " + type.getName() + " takes " + text.length()
                    + " characters, and the limit is " + max + ". Store less, or raise UrlLimits.maxStateLength.");
        }
        return text;
    }

    public static <S extends Record> Optional<S> decode(String text, Class<S> type, RouterApp app) {
        SearchSchema<S> schema = SearchSchema.of(type, app.stateSchemas());
        String name = type.getSimpleName();
        if (!text.startsWith(name + "?") || text.length() > app.limits().maxStateLength()) {
            return Optional.empty();
        }
        SearchResult<S> result = schema.parse(text.substring(name.length()));
        return result.violations().isEmpty() ? Optional.of(result.value()) : Optional.empty();
    }
}
