package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/**
 * Converts between the entities that a field shows and their ids in the URL.
 *
 * @param <F> an entity, or a set of them
 * @param <V> an id, or a set of them
 */
public final class EntityConverter<F extends @Nullable Object, V extends @Nullable Object> implements Converter<F, V> {

    private static final long serialVersionUID = 1L;

    private static final int MAX_NAMED = 5;

    private final SerializableFunction<F, V> toIds;
    private final SerializableFunction<V, F> find;

    private EntityConverter(SerializableFunction<F, V> toIds, SerializableFunction<V, F> find) {
        this.toIds = toIds;
        this.find = find;
    }

    @SuppressWarnings("NullAway") // An empty field and an absent id are null.
    public static <T, K> EntityConverter<T, K> ofOne(
            SerializableFunction<T, K> idOf, SerializableFunction<K, Optional<T>> find) {
        requireNonNull(idOf, "idOf");
        requireNonNull(find, "find");
        return new EntityConverter<>(
                item -> item == null ? null : idOf.apply(item),
                id -> id == null ? null : find.apply(id).orElse(null));
    }

    public static <T, K> EntityConverter<Set<T>, Set<K>> ofMany(
            SerializableFunction<T, K> idOf, SerializableFunction<Set<K>, ? extends Collection<T>> findAll) {
        requireNonNull(idOf, "idOf");
        requireNonNull(findAll, "findAll");
        return new EntityConverter<>(
                items -> new LinkedHashSet<>(items.stream().map(idOf).toList()),
                ids -> ids.isEmpty() ? Set.of() : new LinkedHashSet<>(findAll.apply(ids)));
    }

    /** Returns a converter that runs something each time before it gives the field a value. */
    public EntityConverter<F, V> preparing(SerializableRunnable prepare) {
        return new EntityConverter<>(toIds, ids -> {
            prepare.run();
            return find.apply(ids);
        });
    }

    @Override
    public Result<V> convertToModel(F value, ValueContext context) {
        return Result.ok(toIds.apply(value));
    }

    @Override
    public F convertToPresentation(V ids, ValueContext context) {
        return find.apply(ids);
    }

    boolean haveSameIds(F one, F other) {
        return Objects.equals(toIds.apply(one), toIds.apply(other));
    }

    /** Returns the message about the ids that were not found, or null if all were. */
    @Nullable
    String complaint(V ids, F found, Locale locale) {
        List<Object> missing = new ArrayList<>();
        if (ids instanceof Set<?> all) {
            missing.addAll(all);
            missing.removeAll((Set<?>) requireNonNull(toIds.apply(found)));
        } else if (ids != null && found == null) {
            missing.add(ids);
        }
        if (missing.isEmpty()) {
            return null;
        }
        String named = missing.stream().limit(MAX_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
        return Messages.get("unknownId", locale, missing.size() > MAX_NAMED ? named + ", ..." : named);
    }
}
