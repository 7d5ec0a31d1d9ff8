package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouteValue;

/** A part or a function of another value. */
public final class MappedValue<T extends @Nullable Object, R extends @Nullable Object> implements RouteValue<R> {

    private static final long serialVersionUID = 1L;

    private final RouteValue<T> source;
    private final SerializableFunction<? super T, ? extends R> mapper;

    public MappedValue(RouteValue<T> source, SerializableFunction<? super T, ? extends R> mapper) {
        this.source = source;
        this.mapper = requireNonNull(mapper, "mapper");
    }

    @Override
    public R get() {
        return mapper.apply(source.get());
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super R> subscriber) {
        return source.subscribe(new Filter<T, R>(mapper, requireNonNull(subscriber, "subscriber")));
    }

    @Override
    public RouteValue<Optional<R>> optional() {
        return canCease() ? source.optional().map(value -> value.<R>map(mapper)) : RouteValue.super.optional();
    }

    private boolean canCease() {
        return source instanceof SourceValue || (source instanceof MappedValue<?, ?> mapped && mapped.canCease());
    }

    /** Returns what is equal for two subscribers that come from the same places in the code. */
    static Object originOf(Object subscriber) {
        return subscriber instanceof Filter<?, ?> filter
                ? List.of(filter.mapper.getClass(), originOf(filter.subscriber))
                : subscriber.getClass();
    }

    /** Passes on only the results that differ from the one before. */
    private static final class Filter<T extends @Nullable Object, R extends @Nullable Object>
            implements SerializableConsumer<T> {

        private static final long serialVersionUID = 1L;

        private final SerializableFunction<? super T, ? extends R> mapper;
        private final SerializableConsumer<? super R> subscriber;
        private transient @Nullable R last;
        private transient boolean told;

        Filter(SerializableFunction<? super T, ? extends R> mapper, SerializableConsumer<? super R> subscriber) {
            this.mapper = mapper;
            this.subscriber = subscriber;
        }

        @Override
        public void accept(T value) {
            R result = mapper.apply(value);
            if (!told || !Objects.equals(result, last)) {
                told = true;
                last = result;
                subscriber.accept(result);
            }
        }
    }
}
