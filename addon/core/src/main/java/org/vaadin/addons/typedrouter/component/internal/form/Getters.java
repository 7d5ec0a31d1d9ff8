package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.component.HasValue;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what Vaadin's fields, or an application's entities, have in common with no interface for it. */
final class Getters {

    private static final ClassValue<Map<String, Method>> BY_NAME = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Set<String> wanted = Set.of("getId", "id", "getItemLabelGenerator", "getItemEnabledProvider");
            return Stream.of(type.getMethods())
                    .filter(method -> wanted.contains(method.getName())
                            && method.getParameterCount() == 0
                            && method.trySetAccessible())
                    .collect(Collectors.toMap(Method::getName, method -> method, (one, bridge) -> one));
        }
    };

    private Getters() {}

    /** Returns an item's id. An enum's is its name, and a value of the JDK's, such as a string, is its own. */
    static @Nullable String idOf(Object item) {
        if (item instanceof Enum<?> constant) {
            return constant.name();
        }
        Object id = item.getClass().getName().startsWith("java.") ? item : call(item, "getId");
        return Objects.toString(id == null ? call(item, "id") : id, null);
    }

    /** Returns the text that a field shows for an item, or null if that is not known. */
    @SuppressWarnings("unchecked")
    static @Nullable String labelOf(Object item, HasValue<?, ?> field) {
        String label = call(field, "getItemLabelGenerator") instanceof Function<?, ?> labels
                ? ((Function<Object, String>) labels).apply(item)
                : item.toString();
        boolean isJavasDefault = (item.getClass().getName() + "@" + Integer.toHexString(item.hashCode())).equals(label);
        return isJavasDefault ? null : label;
    }

    @SuppressWarnings("unchecked")
    static boolean isEnabled(Object item, HasValue<?, ?> field) {
        return !(call(field, "getItemEnabledProvider") instanceof Predicate<?> enabled)
                || ((Predicate<Object>) enabled).test(item);
    }

    private static @Nullable Object call(Object target, String name) {
        Method getter = BY_NAME.get(target.getClass()).get(name);
        try {
            return getter == null ? null : getter.invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(name + "() of " + target.getClass().getName() + " has failed", e);
        }
    }
}
