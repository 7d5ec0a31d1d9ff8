package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.provider.DataView;
import com.vaadin.flow.data.provider.HasDataView;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.EntityConverter;

/**
 * Keeps the entities that a select, combo box, list box, radio group or checkbox group has chosen in the URL, by their ids.
 *
 * <pre>{@code
 * SelectBindings.bindById(company, filter.param(Filter::company), Company::id, companies::findById);
 * }</pre>
 *
 * <p>The field's items can be lazy, and need no {@code equals}: the field is told to compare them by id. An id that is not
 * found selects nothing and shows a message on the field. In all else the binding is that of {@link UrlParam#bind}.
 */
public final class SelectBindings {

    private SelectBindings() {}

    /**
     * Binds a field that chooses one entity.
     *
     * @param find looks up an id from the URL. Anyone can type one, so it must find only what the user may see.
     */
    public static <T, K extends @Nullable Object> Registration bindById(
            HasValue<?, T> field,
            UrlParam<K> param,
            SerializableFunction<T, K> idOf,
            SerializableFunction<@NonNull K, Optional<T>> find) {
        return param.bind(field, EntityConverter.ofOne(idOf, find).preparing(() -> compareById(field, idOf)));
    }

    /**
     * Binds a field that chooses many entities. Those that are found are selected, whatever other ids the URL has.
     *
     * @param findAll looks up ids from the URL. Anyone can type them, so it must find only what the user may see.
     */
    public static <T, K> Registration bindByIds(
            HasValue<?, Set<T>> field,
            UrlParam<Set<K>> param,
            SerializableFunction<T, K> idOf,
            SerializableFunction<Set<K>, ? extends Collection<T>> findAll) {
        return param.bind(field, EntityConverter.ofMany(idOf, findAll).preparing(() -> compareById(field, idOf)));
    }

    /** What is looked up is another instance than the field's item. New items can make a field forget this, so it is told each time. */
    @SuppressWarnings("unchecked") // The items are of the type of the value.
    private static <T, K> void compareById(HasValue<?, ?> field, SerializableFunction<T, K> idOf) {
        if (field instanceof HasDataView<?, ?, ?> items) {
            // A radio group asks for the id of null when it is cleared.
            ((DataView<T>) items.getGenericDataView())
                    .setIdentifierProvider(item -> item == null ? null : idOf.apply(item));
        }
    }
}
