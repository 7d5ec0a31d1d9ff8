package org.vaadin.addons.typedrouter.schema.internal;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record or one of its components. The leaves of a tree are numbered in order, so each node covers a range. */
abstract sealed class Node permits Leaf, Group {
    /** Null for the outermost record. */
    final @Nullable Group parent;

    final @Nullable RecordComponent component;
    final int position;
    final int firstLeaf;

    Node(@Nullable Group parent, @Nullable RecordComponent component, int firstLeaf) {
        this.parent = parent;
        this.component = component;
        this.position = parent == null ? 0 : parent.children.size();
        this.firstLeaf = firstLeaf;
    }

    abstract List<Leaf> leaves();

    /** The class and component, for messages to the developer. */
    abstract String where();

    String name() {
        return component == null ? "" : component.getName();
    }

    List<String> path() {
        List<String> path = parent == null ? new ArrayList<>() : parent.path();
        if (parent != null) {
            path.add(name());
        }
        return path;
    }

    /** This node's value in the outermost record; null also if a record on the way is. */
    @Nullable
    Object valueIn(Object root) {
        if (parent == null) {
            return root;
        }
        Object owner = parent.valueIn(root);
        return owner == null ? null : parent.shape.get(owner, position);
    }
}
