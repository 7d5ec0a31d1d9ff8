package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names the value of a field with items by their ids, since two loads give two instances of one entity.
 *
 * @param <V> an item, or a set of them
 */
public interface ItemIds<V> extends Serializable {

    /** Returns the ids of a value that is not null, or null if an item has none. */
    @Nullable
    List<String> of(V value);

    /** Tells whether {@link #find} can work now. */
    default boolean canFind() {
        return true;
    }

    /** Returns the value for one id or more, or nothing if the user could not have chosen it. */
    Optional<V> find(List<String> ids);

    static <E> ItemIds<E> ofOne(SerializableFunction<E, ?> idOf, SerializableFunction<String, Optional<E>> find) {
        return new ItemIds<>() {
            @Override
            public List<String> of(E item) {
                return List.of(String.valueOf(idOf.apply(item)));
            }

            @Override
            public Optional<E> find(List<String> ids) {
                return find.apply(ids.get(0));
            }
        };
    }

    static <E> ItemIds<Set<E>> ofMany(
            SerializableFunction<E, ?> idOf, SerializableFunction<Set<String>, ? extends Collection<E>> findAll) {
        return new ItemIds<>() {
            @Override
            public List<String> of(Set<E> items) {
                return items.stream()
                        .map(item -> String.valueOf(idOf.apply(item)))
                        .sorted()
                        .toList();
            }

            @Override
            public Optional<Set<E>> find(List<String> ids) {
                Set<E> found = new LinkedHashSet<>(findAll.apply(new LinkedHashSet<>(ids)));
                return found.size() == ids.size() ? Optional.of(found) : Optional.empty();
            }
        };
    }
}
