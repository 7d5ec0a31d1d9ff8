package org.vaadin.addons.typedrouter.navigation.internal.handle;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;

/** Tells whether two lambdas are the same call. */
final class Calls {

    private Calls() {}

    /** A lambda's class stands for its place in the code, and its fields for the values that it has captured. */
    static boolean areSame(Object one, Object other) {
        if (one.getClass() != other.getClass()) {
            return false;
        }
        try {
            for (Class<?> type = one.getClass(); type != null; type = type.getSuperclass()) {
                for (Field captured : type.getDeclaredFields()) {
                    if (!Modifier.isStatic(captured.getModifiers())
                            && !(captured.trySetAccessible()
                                    && Objects.deepEquals(captured.get(one), captured.get(other)))) {
                        return one.equals(other);
                    }
                }
            }
            return true;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
