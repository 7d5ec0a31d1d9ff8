package org.vaadin.addons.typedrouter.schema.internal.validation;

import jakarta.validation.Constraint;
import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for Jakarta Validation's annotations without starting a provider. */
final class ConstraintScan {
    private ConstraintScan() {}

    static boolean finds(Class<?> type) {
        return finds(type, new HashSet<>());
    }

    /** Whether validating the record that has this component goes on into the component's value or items. */
    static boolean cascades(RecordComponent component) {
        return component.getAccessor().isAnnotationPresent(Valid.class) || cascades(component.getAnnotatedType());
    }

    private static boolean cascades(AnnotatedType type) {
        return type.isAnnotationPresent(Valid.class) || arguments(type).anyMatch(ConstraintScan::cascades);
    }

    private static boolean finds(@Nullable Class<?> type, Set<Class<?>> seen) {
        if (type == null || type.getName().startsWith("java.") || !seen.add(type)) {
            return false;
        }
        return isConstrained(type)
                || Arrays.stream(type.getDeclaredFields())
                        .anyMatch(field -> finds(field, field.getAnnotatedType(), seen))
                || Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> finds(method, method.getAnnotatedReturnType(), seen))
                || Arrays.stream(type.getInterfaces()).anyMatch(parent -> finds(parent, seen))
                || finds(type.getSuperclass(), seen);
    }

    private static boolean finds(AnnotatedElement member, AnnotatedType type, Set<Class<?>> seen) {
        boolean cascaded = member.isAnnotationPresent(Valid.class) || type.isAnnotationPresent(Valid.class);
        Type raw = type.getType() instanceof ParameterizedType generic ? generic.getRawType() : type.getType();
        return isConstrained(member)
                || (cascaded && raw instanceof Class<?> target && finds(target, seen))
                || arguments(type)
                        .anyMatch(argument ->
                                finds(argument, argument, seen) || (cascaded && finds(member, argument, seen)));
    }

    static Stream<AnnotatedType> arguments(AnnotatedType type) {
        return type instanceof AnnotatedParameterizedType generic
                ? Arrays.stream(generic.getAnnotatedActualTypeArguments())
                : Stream.empty();
    }

    static boolean isConstrained(AnnotatedElement element) {
        return Arrays.stream(element.getAnnotations())
                .map(Annotation::annotationType)
                .anyMatch(ConstraintScan::isConstraint);
    }

    /** A repeated constraint is seen as its container, whose value is an array of the constraint. */
    static boolean isConstraint(Class<?> annotation) {
        return annotation.isAnnotationPresent(Constraint.class)
                || Arrays.stream(annotation.getDeclaredMethods())
                        .map(Method::getReturnType)
                        .anyMatch(value ->
                                value.isArray() && value.getComponentType().isAnnotationPresent(Constraint.class));
    }
}
