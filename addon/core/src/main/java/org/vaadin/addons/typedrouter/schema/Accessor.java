package org.vaadin.addons.typedrouter.schema;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A reference to a record's component, such as {@code Filter::page}. It must be a method reference, since the name of
 * the component is taken from it.
 *
 * @param <T> the record
 * @param <V> the component's type
 */
@FunctionalInterface
public interface Accessor<T, V> extends Serializable {
    /** Returns the component's value. */
    @Nullable
    V get(T record);
}
