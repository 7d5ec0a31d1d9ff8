package org.vaadin.addons.typedrouter.schema.internal.reflection;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;

/** What the annotations of a record component say about null, by the rules of JSpecify. */
public enum Nullness {
    NULLABLE,
    NON_NULL,
    UNSPECIFIED;

    public static Nullness of(RecordComponent component) {
        // Any library's @Nullable counts, as refusing a null that the code allows would be the worse mistake.
        boolean nullable = Stream.of(component.getAnnotatedType(), component, component.getAccessor())
                .flatMap(element -> Arrays.stream(element.getAnnotations()))
                .map(Annotation::annotationType)
                .anyMatch(type -> type.getSimpleName().equals("Nullable"));
        if (nullable) {
            return NULLABLE;
        }
        return component.getAnnotatedType().isAnnotationPresent(NonNull.class)
                        || isNullMarked(component.getDeclaringRecord())
                ? NON_NULL
                : UNSPECIFIED;
    }

    private static boolean isNullMarked(Class<?> record) {
        List<AnnotatedElement> innermostFirst = new ArrayList<>();
        for (Class<?> type = record; type != null; type = type.getEnclosingClass()) {
            Stream.<AnnotatedElement>of(type, type.getEnclosingMethod(), type.getEnclosingConstructor())
                    .filter(Objects::nonNull)
                    .forEach(innermostFirst::add);
        }
        innermostFirst.add(record.getPackage());
        innermostFirst.add(record.getModule());
        for (AnnotatedElement scope : innermostFirst) {
            boolean marked = scope.isAnnotationPresent(NullMarked.class);
            if (marked != scope.isAnnotationPresent(NullUnmarked.class)) {
                return marked;
            }
        }
        return false;
    }
}
