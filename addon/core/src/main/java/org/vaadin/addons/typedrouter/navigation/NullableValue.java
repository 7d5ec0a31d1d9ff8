package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The optional form of a value that always exists, and may be null. */
record NullableValue<T extends @Nullable Object>(RouteValue<T> value) implements RouteValue<Optional<T>> {

    @Override
    public Optional<T> get() {
        return Optional.ofNullable(value.get());
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super Optional<T>> subscriber) {
        return value.subscribe(next -> subscriber.accept(Optional.ofNullable(next)));
    }
}
