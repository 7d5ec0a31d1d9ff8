package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;

/** A {@link RouteValue} that a function picks from the owner's view. */
public final class SelectedValue<T extends @Nullable Object> implements RouteValue<T> {

    private static final long serialVersionUID = 1L;

    private final Owner owner;
    private final SerializableFunction<Mount, T> selector;

    public SelectedValue(Owner owner, SerializableFunction<Mount, T> selector) {
        this.owner = owner;
        this.selector = selector;
    }

    @Override
    public T get() {
        return selector.apply(owner.mount());
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super T> subscriber) {
        return owner.subscribe(selector, subscriber);
    }
}
