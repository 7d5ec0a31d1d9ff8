package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.schema.internal.search.Slot;

/** A {@link SearchParam}. */
public final class ParamHandle<T extends Record, V extends @Nullable Object> extends BindableParam<V>
        implements SearchParam<V> {

    private static final long serialVersionUID = 1L;

    private final SearchHandle<T> state;
    private final List<String> path;
    private transient @Nullable Slot<T, V> slot;

    ParamHandle(SearchHandle<T> state, Slot<T, V> slot) {
        this.state = state;
        this.slot = slot;
        path = List.copyOf(slot.path());
    }

    @Override
    public Owner owner() {
        return state.owner;
    }

    @SuppressWarnings("unchecked")
    private Slot<T, V> slot() {
        if (slot == null) {
            slot = (Slot<T, V>) SchemaAccess.slot(state.schema(), path);
        }
        return slot;
    }

    @Override
    public V defaultValue() {
        return slot().defaultValue();
    }

    @Override
    Set<String> keys() {
        return slot().keys();
    }

    @Override
    void write(UnaryOperator<V> updater, StoredOptions options) {
        state.write(record -> with(record, updater.apply(slot().get(record))), options, keys(), false);
    }

    T with(T record, V value) {
        return slot().with(record, value, state.owner.mount().environment().locale());
    }

    /** Returns a record with this value at its default. A record of another type is returned as it is. */
    public <R extends Record> R cleared(R record) {
        Class<T> own = state.schema().type();
        @SuppressWarnings("unchecked") // R is T.
        R result = own.isInstance(record) ? (R) with(own.cast(record), defaultValue()) : record;
        return result;
    }

    SearchHandle<T> state() {
        return state;
    }

    @Override
    public V get() {
        return slot().get(state.get());
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super V> subscriber) {
        return state.owner.subscribe(mount -> slot().get(state.value(mount)), subscriber);
    }

    @Override
    public void update(UnaryOperator<V> updater, NavigateOptions options) {
        state.owner.mount();
        write(updater, Options.toStored(options));
    }

    @Override
    public void reset() {
        set(defaultValue());
    }

    @Override
    public <W extends @Nullable Object> SearchParam<W> param(Accessor<V, W> component) {
        return new ParamHandle<>(state, slot().child(component));
    }

    @Override
    public List<UrlViolation> violations() {
        List<UrlViolation> all = state.violations();
        return all.isEmpty()
                ? all
                : all.stream()
                        .filter(violation -> keys().contains(violation.key()))
                        .toList();
    }
}
