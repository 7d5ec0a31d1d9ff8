package org.vaadin.addons.typedrouter.schema.internal.reflection;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** The canonical constructor and the accessors of a record, whatever its visibility. */
public final class RecordShape {
    private final Class<?> type;
    private final MethodHandle constructor;
    private final MethodHandle[] accessors;

    public RecordShape(Class<?> type) {
        this.type = type;
        RecordComponent[] components = type.getRecordComponents();
        accessors = new MethodHandle[components.length];
        refuseHiddenComponents(type);
        try {
            Constructor<?> canonical = constructorOf(type);
            canonical.setAccessible(true);
            constructor = MethodHandles.lookup()
                    .unreflectConstructor(canonical)
                    .asFixedArity()
                    .asSpreader(Object[].class, components.length)
                    .asType(MethodType.methodType(Object.class, Object[].class));
            for (int i = 0; i < components.length; i++) {
                Method accessor = components[i].getAccessor();
                accessor.setAccessible(true);
                accessors[i] = MethodHandles.lookup().unreflect(accessor).asType(MethodType.genericMethodType(1));
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new DeclarationException(
                    "%s cannot be reached by reflection. Open the package %s in its module-info.java."
                            .formatted(type.getName(), type.getPackageName()),
                    e);
        }
    }

    /** Only Kotlin can make a record like these. It names a method with a dash if that has a value class in its signature. */
    private static void refuseHiddenComponents(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        for (int i = 0; i < components.length; i++) {
            String where = type.getSimpleName() + "." + components[i].getName();
            String mangled = "component" + (i + 1) + "-";
            if (Arrays.stream(type.getDeclaredMethods())
                    .anyMatch(method -> method.getName().startsWith(mangled))) {
                throw new DeclarationException(
                        where
                                + " is of a Kotlin value class, whose own rules cannot be checked. Use a plain type, or a @JvmRecord data class of one value.");
            }
            if (components[i].getAccessor() == null) {
                throw new DeclarationException(where + " has no accessor. Do not make it private.");
            }
        }
    }

    public static Constructor<?> constructorOf(Class<?> record) {
        try {
            return record.getDeclaredConstructor(Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Each record has a canonical constructor", e);
        }
    }

    public Class<?> type() {
        return type;
    }

    /** Throws what the constructor throws. */
    public Object construct(@Nullable Object[] arguments) {
        try {
            return (Object) constructor.invokeExact(arguments);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new UndeclaredThrowableException(e);
        }
    }

    public @Nullable Object get(Object record, int component) {
        try {
            return (Object) accessors[component].invokeExact(record);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new UndeclaredThrowableException(e);
        }
    }
}
