package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Looks for a parent that meets a condition, and remembers its answers. The condition may search too. Each load is tested once. */
final class ParentSearch {
    private final BiPredicate<Load, ParentSearch> condition;
    private final Map<Object, Boolean> answers = new HashMap<>();

    ParentSearch(BiPredicate<Load, ParentSearch> condition) {
        this.condition = condition;
    }

    boolean meets(Load load) {
        Boolean known = answers.get(load);
        return known != null ? known : remember(load, condition.test(load, this));
    }

    /** Tells whether a load has taken, or may yet take, the result of one that meets the condition. */
    boolean anyParentOf(Load load) {
        return load.job().isDone() ? load.parentsUsed().stream().anyMatch(this::meets) : anyIn(load.parents());
    }

    private boolean anyIn(@Nullable Parents parents) {
        if (parents == null) {
            return false;
        }
        Boolean known = answers.get(parents);
        return known != null ? known : remember(parents, anyIn(parents.rest) || meets(parents.nearest));
    }

    private boolean remember(Object question, boolean answer) {
        answers.put(question, answer);
        return answer;
    }
}
