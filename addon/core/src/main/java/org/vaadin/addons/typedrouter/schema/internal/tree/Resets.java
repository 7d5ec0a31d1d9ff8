package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.schema.internal.reflection.ComponentAnnotations;

/** The {@link UrlResets} of a record, as pairs of leaves. */
public final class Resets {
    private record Rule(Leaf trigger, Leaf target) {}

    private final Group root;
    private final List<Leaf> leaves;
    private final List<Rule> rules = new ArrayList<>();

    public Resets(Group root) {
        this.root = root;
        this.leaves = root.leaves();
        collect(root);
    }

    private void collect(Group group) {
        for (Node child : group.children) {
            UrlResets resets = ComponentAnnotations.find(Objects.requireNonNull(child.component), UrlResets.class);
            for (String name : resets == null ? new String[0] : resets.value()) {
                Node target = group.descendant(List.of(name.split("\\.", -1)));
                if (target == null || target.equals(child)) {
                    throw SchemaRules.resetsNothing(
                            child.where(),
                            name,
                            group.shape.type().getSimpleName(),
                            group.children.stream().map(Node::name).toList());
                }
                child.leaves().forEach(trigger -> target.leaves().forEach(leaf -> rules.add(new Rule(trigger, leaf))));
            }
            if (child instanceof Group nested) {
                collect(nested);
            }
        }
    }

    public Set<String> targetKeys(Object before, Object after) {
        return rules.stream()
                .filter(rule -> !Objects.deepEquals(
                        rule.trigger().valueIn(before), rule.trigger().valueIn(after)))
                .map(rule -> rule.target().key)
                .collect(Collectors.toSet());
    }

    public Set<String> andTargets(Set<String> keys) {
        Set<String> all = new HashSet<>(keys);
        rules.stream().filter(rule -> keys.contains(rule.trigger().key)).forEach(rule -> all.add(rule.target().key));
        return all.size() == keys.size() ? Set.copyOf(all) : andTargets(all);
    }

    public Object apply(Object before, Object after, Object defaults) {
        if (rules.isEmpty()) {
            return after;
        }
        @Nullable Object[] values = new Object[leaves.size()];
        boolean[] changed = new boolean[values.length];
        for (Leaf leaf : leaves) {
            if (Objects.requireNonNull(leaf.parent).valueIn(after) == null) {
                return after; // The write refuses it, and says why.
            }
            values[leaf.firstLeaf] = leaf.valueIn(after);
            changed[leaf.firstLeaf] = !Objects.deepEquals(leaf.valueIn(before), values[leaf.firstLeaf]);
        }
        boolean any = false;
        boolean again = true;
        while (again) {
            again = false;
            for (Rule rule : rules) {
                int target = rule.target().firstLeaf;
                if (changed[rule.trigger().firstLeaf]
                        && !changed[target]
                        && !Objects.deepEquals(values[target], rule.target().valueIn(defaults))) {
                    values[target] = rule.target().defaultValue();
                    changed[target] = true;
                    again = true;
                    any = true;
                }
            }
        }
        try {
            return any ? root.build(values) : after;
        } catch (Refusal refusal) {
            throw new InvalidSearchException(List.of(refusal.violation(Locale.getDefault())), refusal.reason);
        }
    }
}
