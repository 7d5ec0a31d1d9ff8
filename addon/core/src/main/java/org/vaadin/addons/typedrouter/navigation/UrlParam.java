package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.BindableParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SignalBinding;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/**
 * One value of the URL that can be written and bound to a field: a {@link SearchParam}, or a path value from
 * {@link Navigator#param}. Applications do not implement this interface.
 *
 * @param <V> the value
 */
public interface UrlParam<V extends @Nullable Object> extends RouteValue<V> {

    /**
     * Writes the value and adds a history entry.
     *
     * @throws InvalidSearchException if it breaks a constraint; nothing changes then
     */
    void set(V value);

    /** Writes the value. */
    void set(V value, NavigateOptions options);

    /**
     * Keeps a field and this value equal, both ways. Invalid input shows its message on the field and does not reach the
     * URL. A field that is typed into replaces the history entry, and any other adds one.
     */
    Registration bind(HasValue<?, V> field);

    /** Like {@link #bind(HasValue)}, with options for the field's writes. */
    Registration bind(HasValue<?, V> field, NavigateOptions options);

    /** Like {@link #bind(HasValue)}, for a field of another type. A converter's error shows on the field. */
    <F extends @Nullable Object> Registration bind(HasValue<?, F> field, Converter<F, V> converter);

    /** Like {@link #bind(HasValue, Converter)}, with options for the field's writes. */
    <F extends @Nullable Object> Registration bind(
            HasValue<?, F> field, Converter<F, V> converter, NavigateOptions options);

    /**
     * On Vaadin 25.1 or newer, keeps a signal and this value equal, both ways. The signal gets the URL's value before the first paint,
     * and each later change of it adds a history entry. A value that the URL refuses goes to the session's error handler,
     * and the signal is set back. It takes two method references because the same jar serves Vaadin 24.
     *
     * <pre>{@code
     * page.bindSignal(signal::get, signal::set);
     * }</pre>
     *
     * @throws UnsupportedOperationException on Vaadin 24 and 25.0
     */
    default Registration bindSignal(SerializableSupplier<V> get, SerializableConsumer<V> set) {
        return new SignalBinding<>((BindableParam<V>) this, get, set).start();
    }
}
