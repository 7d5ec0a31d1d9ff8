package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.internal.Unavailable;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;

/** One subscriber, and what it was last told. */
final class Subscription<T extends @Nullable Object> implements Serializable {

    private static final long serialVersionUID = 1L;

    private final SerializableFunction<Mount, T> selector;
    private final SerializableConsumer<? super T> subscriber;
    private final boolean againOnAttach;
    private boolean removed;

    /** An application's record need not be serializable, so a restored subscriber is told the value once more. */
    private transient @Nullable T last;

    private transient boolean told;

    Subscription(
            SerializableFunction<Mount, T> selector,
            SerializableConsumer<? super T> subscriber,
            boolean againOnAttach) {
        this.selector = selector;
        this.subscriber = subscriber;
        this.againOnAttach = againOnAttach;
    }

    /** Tells whether the other subscriber comes from the same place in the code. */
    boolean isLike(Object other) {
        return MappedValue.originOf(subscriber).equals(MappedValue.originOf(other));
    }

    void remove() {
        removed = true;
    }

    boolean isRemoved() {
        return removed;
    }

    void attached() {
        told &= !againOnAttach;
    }

    void deliver(Mount mount) {
        T value;
        try {
            value = selector.apply(mount);
        } catch (Unavailable | UnreadableToken notOnThisPage) {
            // Forget the last value, so that the subscriber is told when there is one again, even if it is the same.
            told = false;
            last = null;
            return;
        }
        if (!told || !Objects.equals(value, last)) {
            told = true;
            last = value;
            subscriber.accept(value);
        }
    }
}
