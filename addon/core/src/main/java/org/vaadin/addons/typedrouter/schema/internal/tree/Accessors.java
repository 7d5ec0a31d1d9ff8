package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.Accessor;

/** Finds the name of the method that a method reference refers to. */
public final class Accessors {
    private static final ClassValue<AtomicReference<String>> NAMES = new ClassValue<>() {
        @Override
        protected AtomicReference<String> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    private Accessors() {}

    public static Node resolve(Group group, Accessor<?, ?> accessor) {
        AtomicReference<String> cached = NAMES.get(accessor.getClass());
        String name = cached.get() != null ? cached.get() : kotlinProperty(accessor);
        if (name == null) {
            name = methodName(accessor, group);
            cached.set(name);
        }
        Node child = group.child(name);
        if (child == null) {
            throw notAComponent(group, name + "() is not a component", null);
        }
        return child;
    }

    /** Kotlin wraps its reference to a property in an object of its own, whose class can serve other properties too. */
    private static @Nullable String kotlinProperty(Accessor<?, ?> accessor) {
        try {
            for (Field field : accessor.getClass().getDeclaredFields()) {
                Object captured = field.getType().getName().startsWith("kotlin.") && field.trySetAccessible()
                        ? field.get(accessor)
                        : null;
                for (Class<?> type = captured == null ? null : captured.getClass();
                        type != null;
                        type = type.getSuperclass()) {
                    if (type.getName().equals("kotlin.jvm.internal.PropertyReference1")) {
                        return (String) type.getMethod("getName").invoke(captured);
                    }
                }
            }
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("The Kotlin property reference cannot be inspected", e);
        }
    }

    private static String methodName(Accessor<?, ?> accessor, Group group) {
        SerializedLambda lambda;
        try {
            Method writeReplace = accessor.getClass().getDeclaredMethod("writeReplace");
            writeReplace.setAccessible(true);
            lambda = (SerializedLambda) writeReplace.invoke(accessor);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw notAComponent(
                    group, accessor.getClass().getName() + " is not a method reference that can be inspected", e);
        }
        if (lambda.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic
                || lambda.getCapturedArgCount() > 0
                || !lambda.getImplMethodSignature().startsWith("()")) {
            throw notAComponent(group, "a lambda or a method of another class names no component", null);
        }
        return lambda.getImplMethodName();
    }

    private static IllegalArgumentException notAComponent(Group group, String problem, @Nullable Exception cause) {
        String record = group.shape.type().getSimpleName();
        return new IllegalArgumentException(
                "%s: %s. Pass a method reference, one of: %s."
                        .formatted(
                                record,
                                problem,
                                group.children.stream()
                                        .map(child -> record + "::" + child.name())
                                        .collect(Collectors.joining(", "))),
                cause);
    }
}
