package org.vaadin.addons.typedrouter.navigation.internal.handle;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.BoundFields;

/**
 * The bound fields of a UI that hold an entry which the URL has refused. The URL still has the value from before, so a
 * way back to that value changes nothing that a subscription could see.
 */
public final class RefusedEntries implements BoundFields {

    private static final long serialVersionUID = 1L;

    private final Set<FieldBinding<?, ?>> bindings = new LinkedHashSet<>();

    void add(FieldBinding<?, ?> binding) {
        bindings.add(binding);
    }

    void remove(FieldBinding<?, ?> binding) {
        bindings.remove(binding);
    }

    boolean isEmpty() {
        return bindings.isEmpty();
    }

    /** Makes the fields of these keys show the URL's value. */
    void drop(Set<String> keys) {
        dropIf(binding -> !Collections.disjoint(binding.keys(), keys));
    }

    @Override
    public void dropAll() {
        dropIf(binding -> true);
    }

    private void dropIf(Predicate<FieldBinding<?, ?>> condition) {
        for (FieldBinding<?, ?> binding : List.copyOf(bindings)) {
            if (condition.test(binding)) {
                bindings.remove(binding);
                binding.revise();
            }
        }
    }
}
