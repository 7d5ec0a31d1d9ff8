package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouteValue;

/** A {@link RouteValue} that a function picks from the owner's view. */
record Watched<T extends @Nullable Object>(Owner owner, SerializableFunction<Mount, T> selector)
        implements RouteValue<T> {

    @Override
    public T get() {
        return selector.apply(owner.mount());
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super T> subscriber) {
        return owner.subscribe(selector, subscriber);
    }
}
