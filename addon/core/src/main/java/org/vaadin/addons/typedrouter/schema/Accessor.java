package org.vaadin.addons.typedrouter.schema;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.Parametric;

/**
 * A reference to a record's component, such as {@code Filter::page} in Java or Kotlin. It cannot be a lambda, since the name of
 * the component is taken from it.
 *
 * @param <T> the record
 * @param <V> the component's type
 */
@FunctionalInterface
public interface Accessor<T, V extends @Nullable Object> extends Serializable {
    /** Returns the component's value. */
    @Parametric.Nullable
    V get(T record);
}
