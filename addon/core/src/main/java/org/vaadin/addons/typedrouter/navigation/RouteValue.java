package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.MappedValue;

/**
 * Something that follows the URL: a search record, one of its values, path values, loader data or a status.
 *
 * @param <T> the value
 */
public interface RouteValue<T extends @Nullable Object> extends Serializable {

    /** Returns the value as it is now, writes of this round trip included. */
    T get();

    /**
     * Tells the subscriber the value once before the owner is first painted, and then at the end of each round trip in
     * which it has changed. It hears nothing while the owner is detached, and needs no removing.
     */
    Registration subscribe(SerializableConsumer<? super T> subscriber);

    /**
     * Returns a form that is empty while this value is null or does not exist. With it a layout can follow the path
     * values or data of a child route, and hears when that child closes.
     *
     * <pre>{@code
     * nav.params(Note.class).optional().subscribe(note -> markRow(note.map(Note::id)));
     * }</pre>
     */
    default RouteValue<Optional<T>> optional() {
        return map(Optional::ofNullable);
    }

    /**
     * Returns a part or a function of this value. Its subscribers hear only when the result is no longer equal to the one
     * before. The function is kept in the session with all that it captures.
     *
     * <pre>{@code
     * filter.map(f -> !f.text().isEmpty()).subscribe(clear::setVisible);
     * }</pre>
     */
    default <R extends @Nullable Object> RouteValue<R> map(SerializableFunction<? super T, ? extends R> mapper) {
        return new MappedValue<>(this, mapper);
    }
}
