package org.vaadin.addons.typedrouter.navigation;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SearchHandle;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/**
 * One value of a {@link SearchState}, or a single key. Its subscribers hear of no other value. Applications do not implement this
 * interface.
 *
 * @param <V> the value
 */
public interface SearchParam<V extends @Nullable Object> extends RouteValue<V>, UrlParam<V> {

    /**
     * Returns a component's handle for one key, with no record. Its value is null while the URL lacks the key or has a bad value.
     *
     * @throws DeclarationException unless the type is one value in a URL, such as a number, a date, an enum or a type with a codec
     */
    static <V> SearchParam<@Nullable V> of(Component owner, String key, Class<V> type) {
        return SearchHandle.singleKey(Owner.ofHandle(owner), key, type, null);
    }

    /**
     * Like {@link #of(Component, String, Class)}, with a default. The default stays out of the URL, and the value is never null.
     *
     * <pre>{@code
     * SearchParam<String> text = SearchParam.of(this, "q", String.class, "");
     * }</pre>
     */
    static <V> SearchParam<V> of(Component owner, String key, Class<V> type, V defaultValue) {
        return SearchHandle.singleKey(Owner.ofHandle(owner), key, type, requireNonNull(defaultValue, "defaultValue"));
    }

    /**
     * Writes the value and adds a history entry.
     *
     * @throws InvalidSearchException if it breaks a constraint; nothing changes then
     */
    @Override
    default void set(V value) {
        set(value, NavigateOptions.push());
    }

    /** Writes the value. */
    @Override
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
    @Override
    Registration bind(HasValue<?, V> field);

    /** Like {@link #bind(HasValue)}, with options for the field's writes. */
    @Override
    Registration bind(HasValue<?, V> field, NavigateOptions options);

    /** Like {@link #bind(HasValue)}, for a field of another type. A converter's error shows on the field. */
    @Override
    <F extends @Nullable Object> Registration bind(HasValue<?, F> field, Converter<F, V> converter);

    /** Like {@link #bind(HasValue, Converter)}, with options for the field's writes. */
    @Override
    <F extends @Nullable Object> Registration bind(
            HasValue<?, F> field, Converter<F, V> converter, NavigateOptions options);
}
