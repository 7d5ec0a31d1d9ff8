package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.tree.Accessors;
import org.vaadin.addons.typedrouter.schema.internal.tree.Group;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;

/**
 * One component of a search record, at any depth. Not serializable: keep {@link #path()} instead.
 *
 * @param <T> the outermost record
 * @param <V> the component's type
 */
public final class Slot<T, V> {
    private final Node node;
    private final T defaults;

    public Slot(Node node, T defaults) {
        this.node = node;
        this.defaults = defaults;
    }

    /** Returns the names of the components that lead here. */
    public List<String> path() {
        return List.copyOf(node.path());
    }

    /** Returns the component's value, which is null if the component holds null. */
    @SuppressWarnings({"unchecked", "NullAway"}) // V is the component's own type, nullable or not.
    public V get(T record) {
        return (V) node.valueIn(record);
    }

    /**
     * Returns a copy with this value, without checking constraints.
     *
     * @throws InvalidSearchException if a constructor throws, or a primitive is given null
     */
    @SuppressWarnings("unchecked") // The outermost group makes a T.
    public T with(T record, @Nullable V value, Locale locale) {
        if (value == null && node instanceof Leaf leaf && leaf.isPrimitive()) {
            throw new InvalidSearchException(List.of(violation(null, Messages.get("required", locale))));
        }
        Object replacement = value;
        try {
            for (Node part = node; part.parent != null; part = part.parent) {
                Group group = part.parent;
                Object owner = group.valueIn(record);
                Object source = owner != null ? owner : Objects.requireNonNull(group.valueIn(defaults));
                @Nullable Object[] arguments = new Object[group.children.size()];
                for (int i = 0; i < arguments.length; i++) {
                    arguments[i] = i == part.position ? replacement : group.shape.get(source, i);
                }
                replacement = group.shape.construct(arguments);
            }
        } catch (RuntimeException e) {
            throw new InvalidSearchException(List.of(violation(value, Messages.refusal(e, locale))), e);
        }
        return (T) Objects.requireNonNull(replacement);
    }

    private UrlViolation violation(@Nullable Object value, String message) {
        return node instanceof Leaf leaf
                ? new UrlViolation(leaf.key, leaf.describe(value), message)
                : new UrlViolation("", "", message);
    }

    /** Returns the value that an empty query gives. */
    public V defaultValue() {
        return get(defaults);
    }

    /** Returns the component's key, or all keys of a nested record, as violations name them. */
    public Set<String> keys() {
        return SearchModel.keysOf(node);
    }

    /** Returns a component of this nested record. */
    public <W> Slot<T, W> child(Accessor<V, W> accessor) {
        if (node instanceof Group group) {
            return new Slot<>(Accessors.resolve(group, accessor), defaults);
        }
        throw new IllegalArgumentException(
                node.where() + " is one value in the URL, not a nested record. Read and write it as a whole.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Slot<?, ?> slot && node.equals(slot.node);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        return node.where();
    }
}
