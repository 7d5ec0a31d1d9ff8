package org.vaadin.addons.typedrouter.navigation.internal.handle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.BoundFields;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/**
 * The bound fields of a UI that hold an entry which the URL has refused. The URL still has the value from before, so a
 * way back to that value changes nothing that a subscription could see.
 */
public final class RefusedEntries implements BoundFields {

    private static final long serialVersionUID = 1L;

    private final Set<FieldBinding<?, ?>> bindings = new LinkedHashSet<>();

    private boolean retrying;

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

    /** Another value of a record has changed, so a rule across values may now allow what it has refused. */
    void retry(SearchHandle<?> state) {
        alone(() -> {
            writeTogether(state);
            of(state).forEach(FieldBinding::retry);
        });
    }

    /**
     * Tries all refused entries of a record in one write, after one more has been refused. For example, each new end of a range can be too
     * far from the old value of the other end, while the two new ends fit together.
     */
    void retryTogether(BindableParam<?> refused) {
        if (refused instanceof ParamHandle<?, ?> param) {
            alone(() -> {
                if (writeTogether(param.state())) {
                    of(param.state()).forEach(FieldBinding::retry);
                }
            });
        }
    }

    private void alone(Runnable writes) {
        if (!retrying) {
            retrying = true;
            try {
                writes.run();
            } finally {
                retrying = false;
            }
        }
    }

    private List<FieldBinding<?, ?>> of(SearchHandle<?> state) {
        return bindings.stream()
                .filter(binding -> binding.param() instanceof ParamHandle<?, ?> param
                        && param.state().isLike(state))
                .toList();
    }

    private <T extends Record> boolean writeTogether(SearchHandle<T> state) {
        List<FieldBinding<?, ?>> refused = of(state);
        if (refused.size() < 2) {
            return false;
        }
        List<UnaryOperator<T>> changes = new ArrayList<>();
        refused.forEach(binding -> addChange(binding, changes));
        try {
            state.write(
                    record -> {
                        T next = record;
                        for (UnaryOperator<T> change : changes) {
                            next = change.apply(next);
                        }
                        return next;
                    },
                    refused.get(refused.size() - 1).options(),
                    Set.of(),
                    false);
            return true;
        } catch (InvalidSearchException stillRefused) {
            return false;
        }
    }

    @SuppressWarnings("unchecked") // The bindings are of the same record.
    private static <T extends Record, V extends @Nullable Object> void addChange(
            FieldBinding<?, V> binding, List<UnaryOperator<T>> changes) {
        binding.withRefusedValue(
                value -> changes.add(record -> ((ParamHandle<T, V>) binding.param()).with(record, value)));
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
