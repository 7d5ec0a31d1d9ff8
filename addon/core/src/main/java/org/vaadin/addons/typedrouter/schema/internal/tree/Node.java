package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record or one of its components. The leaves of a tree are numbered in order, so each node covers a range. */
public abstract sealed class Node permits Leaf, Group {
    /** Null for the outermost record. */
    public final @Nullable Group parent;

    public final @Nullable RecordComponent component;
    public final int position;
    public final int firstLeaf;

    Node(@Nullable Group parent, @Nullable RecordComponent component, int firstLeaf) {
        this.parent = parent;
        this.component = component;
        this.position = parent == null ? 0 : parent.children.size();
        this.firstLeaf = firstLeaf;
    }

    public abstract List<Leaf> leaves();

    /** The class and component, for messages to the developer. */
    public abstract String where();

    public String name() {
        return component == null ? "" : component.getName();
    }

    public List<String> path() {
        List<String> path = parent == null ? new ArrayList<>() : parent.path();
        if (parent != null) {
            path.add(name());
        }
        return path;
    }

    /** This node's value in the outermost record; null also if a record on the way is. */
    public @Nullable Object valueIn(Object root) {
        if (parent == null) {
            return root;
        }
        Object owner = parent.valueIn(root);
        return owner == null ? null : parent.shape.get(owner, position);
    }
}
