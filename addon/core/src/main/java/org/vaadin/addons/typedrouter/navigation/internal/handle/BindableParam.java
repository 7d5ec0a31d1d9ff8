package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/** What bindings need of a search value or a path value. */
public abstract class BindableParam<V extends @Nullable Object> implements UrlParam<V> {

    private static final long serialVersionUID = 1L;

    public abstract Owner owner();

    /** Returns the value when the URL has none. */
    public abstract V defaultValue();

    /** Returns the keys that its violations name. */
    abstract Set<String> keys();

    /** Returns what is wrong with it in the URL. */
    abstract List<UrlViolation> violations();

    /** Writes with options that a binding has stored. */
    abstract void write(UnaryOperator<V> updater, StoredOptions options);

    /** Tells whether the last write is a navigation that still waits for its loaders. */
    boolean isOnItsWay() {
        return false;
    }

    @Override
    public void set(V value) {
        set(value, NavigateOptions.push());
    }

    @Override
    public void set(V value, NavigateOptions options) {
        owner().mount();
        write(current -> value, Options.toStored(options));
    }

    @Override
    public Registration bind(HasValue<?, V> field) {
        return bind(field, Converter.identity());
    }

    @Override
    public Registration bind(HasValue<?, V> field, NavigateOptions options) {
        return bind(field, Converter.identity(), options);
    }

    @Override
    public <F extends @Nullable Object> Registration bind(HasValue<?, F> field, Converter<F, V> converter) {
        return bind(
                field,
                converter,
                field instanceof HasValueChangeMode ? NavigateOptions.replace() : NavigateOptions.push());
    }

    @Override
    public <F extends @Nullable Object> Registration bind(
            HasValue<?, F> field, Converter<F, V> converter, NavigateOptions options) {
        return new FieldBinding<>(this, field, converter, Options.toStored(options)).start();
    }
}
