package org.vaadin.addons.typedrouter.schema.internal.reflection;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the annotations of a record component. Kotlin puts none on the component itself, but on its field, parameter or accessor. */
public final class ComponentAnnotations {

    private ComponentAnnotations() {}

    public static <A extends Annotation> @Nullable A find(RecordComponent component, Class<A> type) {
        A own = component.getAnnotation(type);
        return own != null ? own : fieldOf(component).getAnnotation(type);
    }

    public static boolean has(RecordComponent component, Class<? extends Annotation> type) {
        return find(component, type) != null;
    }

    public static Stream<Annotation> all(RecordComponent component) {
        return Stream.of(component, component.getAccessor(), fieldOf(component), parameterOf(component))
                .flatMap(element -> Arrays.stream(element.getAnnotations()))
                .distinct();
    }

    public static Field fieldOf(RecordComponent component) {
        try {
            return component.getDeclaringRecord().getDeclaredField(component.getName());
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException("Each component of a record has a field", e);
        }
    }

    static Parameter parameterOf(RecordComponent component) {
        return RecordShape.constructorOf(component.getDeclaringRecord()).getParameters()[positionOf(component)];
    }

    private static int positionOf(RecordComponent component) {
        return Arrays.stream(component.getDeclaringRecord().getRecordComponents())
                .map(RecordComponent::getName)
                .toList()
                .indexOf(component.getName());
    }
}
