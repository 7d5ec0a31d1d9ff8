package org.vaadin.addons.typedrouter.schema.internal;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outermost record, or a nested one whose components are flattened into the same query. */
final class Group extends Node {
    final RecordShape shape;

    /** Filled while the record is inspected, and fixed from then on. */
    final List<Node> children = new ArrayList<>();

    Group(@Nullable Group parent, @Nullable RecordComponent component, int firstLeaf, Class<?> type) {
        super(parent, component, firstLeaf);
        this.shape = new RecordShape(type);
    }

    @Override
    List<Leaf> leaves() {
        return children.stream().flatMap(child -> child.leaves().stream()).toList();
    }

    @Override
    String where() {
        return parent == null ? shape.type().getSimpleName() : parent.where() + "." + name();
    }

    @Nullable
    Node child(String name) {
        for (Node child : children) {
            if (child.name().equals(name)) {
                return child;
            }
        }
        return null;
    }

    @Nullable
    Node descendant(List<String> path) {
        Node node = this;
        for (String name : path) {
            node = node instanceof Group group ? group.child(name) : null;
        }
        return node;
    }

    /** Makes the record from the values of all leaves of the tree. */
    Object build(@Nullable Object[] values) throws Refusal {
        @Nullable Object[] arguments = new Object[children.size()];
        for (int i = 0; i < arguments.length; i++) {
            Node child = children.get(i);
            arguments[i] = child instanceof Group group ? group.build(values) : values[child.firstLeaf];
        }
        try {
            return shape.construct(arguments);
        } catch (RuntimeException e) {
            throw new Refusal(this, e);
        }
    }
}
