package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/**
 * One value of a {@link SearchState}. Its subscribers hear of no other value. Applications do not implement this
 * interface.
 *
 * @param <V> the value
 */
public interface SearchParam<V extends @Nullable Object> extends RouteValue<V> {

    /**
     * Writes the value and adds a history entry.
     *
     * @throws InvalidSearchException if it breaks a constraint; nothing changes then
     */
    default void set(V value) {
        set(value, NavigateOptions.push());
    }

    /** Writes the value. */
    default void set(V value, NavigateOptions options) {
        update(current -> value, options);
    }

    /** Changes the value and adds a history entry. The updater sees all writes before it. */
    default void update(UnaryOperator<V> updater) {
        update(updater, NavigateOptions.push());
    }

    /** Changes the value. */
    void update(UnaryOperator<V> updater, NavigateOptions options);

    /** Sets the value to its default and adds a history entry. */
    void reset();

    /** Returns the handle of a component of this value, if it is a nested record. */
    <W extends @Nullable Object> SearchParam<W> param(Accessor<V, W> component);

    /** Returns what is wrong with this value in the URL. */
    List<UrlViolation> violations();

    /**
     * Keeps a field and this value equal, both ways and with no echo. An invalid entry shows its message on the field
     * and does not reach the URL; a violation from the URL shows there too. A field that is typed into replaces the
     * history entry, and any other adds one. The binding rests while the field is detached.
     */
    Registration bind(HasValue<?, V> field);

    /** Like {@link #bind(HasValue)}, with options for the field's writes. */
    Registration bind(HasValue<?, V> field, NavigateOptions options);

    /** Like {@link #bind(HasValue)}, for a field of another type. A converter's error shows on the field. */
    <F extends @Nullable Object> Registration bind(HasValue<?, F> field, Converter<F, V> converter);

    /** Like {@link #bind(HasValue, Converter)}, with options for the field's writes. */
    <F extends @Nullable Object> Registration bind(
            HasValue<?, F> field, Converter<F, V> converter, NavigateOptions options);
}
