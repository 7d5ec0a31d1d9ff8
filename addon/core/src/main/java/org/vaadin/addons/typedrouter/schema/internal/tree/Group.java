package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.reflection.RecordShape;

/** The outermost record, or a nested one whose components are flattened into the same query. */
public final class Group extends Node {
    public final RecordShape shape;

    /** Filled while the record is inspected, and fixed from then on. */
    public final List<Node> children = new ArrayList<>();

    public Group(@Nullable Group parent, @Nullable RecordComponent component, int firstLeaf, Class<?> type) {
        super(parent, component, firstLeaf);
        this.shape = new RecordShape(type);
    }

    @Override
    public List<Leaf> leaves() {
        return children.stream().flatMap(child -> child.leaves().stream()).toList();
    }

    @Override
    public String where() {
        return parent == null ? shape.type().getSimpleName() : parent.where() + "." + name();
    }

    public @Nullable Node child(String name) {
        for (Node child : children) {
            if (child.name().equals(name)) {
                return child;
            }
        }
        return null;
    }

    public @Nullable Node descendant(List<String> path) {
        Node node = this;
        for (String name : path) {
            node = node instanceof Group group ? group.child(name) : null;
        }
        return node;
    }

    /** Makes the record from the values of all leaves of the tree. */
    public Object build(@Nullable Object[] values) throws Refusal {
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
