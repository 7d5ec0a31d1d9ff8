package org.vaadin.addons.typedrouter.route.internal;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what a class gives for the type parameters of an interface. */
final class Generics {

    private Generics() {}

    /** Returns the record class that is the type argument at the index, or null if it is not bound to one. */
    static @Nullable Class<? extends Record> recordArgument(Class<?> type, Class<?> declaring, int index) {
        Map<Type, Type> bindings = new HashMap<>();
        collect(type, bindings);
        Type argument = declaring.getTypeParameters()[index];
        while (bindings.containsKey(argument)) {
            argument = bindings.remove(argument);
        }
        return argument instanceof Class<?> bound && bound.isRecord() ? bound.asSubclass(Record.class) : null;
    }

    private static void collect(@Nullable Type type, Map<Type, Type> bindings) {
        if (type instanceof ParameterizedType parameterized) {
            Class<?> raw = (Class<?>) parameterized.getRawType();
            for (int i = 0; i < raw.getTypeParameters().length; i++) {
                bindings.putIfAbsent(raw.getTypeParameters()[i], parameterized.getActualTypeArguments()[i]);
            }
            collect(raw, bindings);
        } else if (type instanceof Class<?> plain) {
            collect(plain.getGenericSuperclass(), bindings);
            for (Type implemented : plain.getGenericInterfaces()) {
                collect(implemented, bindings);
            }
        }
    }
}
