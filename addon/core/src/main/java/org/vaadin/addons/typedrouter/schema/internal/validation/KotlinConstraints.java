package org.vaadin.addons.typedrouter.schema.internal.validation;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Valid;
import jakarta.validation.executable.ExecutableValidator;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.internal.metadata.KotlinParameter;
import org.vaadin.addons.typedrouter.schema.internal.reflection.ComponentAnnotations;
import org.vaadin.addons.typedrouter.schema.internal.reflection.RecordShape;

/**
 * The constraints of a Kotlin record that validating the object would miss. Those on a constructor parameter or an accessor are
 * validated there. Those that are in no place where a validator can be pointed are refused.
 */
final class KotlinConstraints {

    private static final String PROPERTY_SUFFIX = "$annotations";

    private final RecordShape shape;
    private final Constructor<?> constructor;
    private final RecordComponent[] components;

    private KotlinConstraints(Class<?> type) {
        shape = new RecordShape(type);
        constructor = RecordShape.constructorOf(type);
        components = type.getRecordComponents();
    }

    /** Returns null if the record has no such constraints, or throws {@link DeclarationException}. */
    static @Nullable KotlinConstraints of(Class<?> type) {
        List<KotlinParameter> parameters = KotlinParameter.allOf(type);
        if (!parameters.isEmpty()) {
            refuseOnOtherMembers(type);
        }
        boolean any = false;
        for (int i = 0; i < parameters.size(); i++) {
            RecordComponent component = type.getRecordComponents()[i];
            refuseHidden(component, parameters.get(i));
            List<Annotation> onField =
                    List.of(ComponentAnnotations.fieldOf(component).getAnnotations());
            any |= ComponentAnnotations.all(component)
                    .filter(each -> !onField.contains(each))
                    .anyMatch(each -> each instanceof Valid || ConstraintScan.isConstraint(each.annotationType()));
        }
        return any ? new KotlinConstraints(type) : null;
    }

    private static void refuseHidden(RecordComponent component, KotlinParameter parameter) {
        Class<?> record = component.getDeclaringRecord();
        String where = record.getSimpleName() + "." + component.getName();
        for (String name : parameter.typeAnnotations()) {
            if (isConstraint(name, record)) {
                throw new DeclarationException(
                        where + ": @" + name + " is on the type, where no validator looks. Write it before val.");
            }
        }
        AnnotatedType type = ComponentAnnotations.fieldOf(component).getAnnotatedType();
        if (annotationsIn(type).findAny().isEmpty()) {
            for (String name : parameter.itemAnnotations()) {
                if (isConstraint(name, record)) {
                    throw new DeclarationException(
                            where + ": Kotlin has left @" + name
                                    + " out of the class file, so no validator can see it. Compile with -Xemit-jvm-type-annotations.");
                }
            }
        }
    }

    /** A validator takes a method for a property only if it is named as a getter. The annotations of a property are on a method of their own. */
    private static void refuseOnOtherMembers(Class<?> record) {
        Map<String, RecordComponent> components = Stream.of(record.getRecordComponents())
                .collect(Collectors.toMap(RecordComponent::getName, Function.identity()));
        for (Method method : record.getDeclaredMethods()) {
            String name = method.getName();
            if (method.getParameterCount() > 0 || !ConstraintScan.isConstrained(method)) {
                continue;
            }
            if (name.endsWith(PROPERTY_SUFFIX)) {
                String property = name.substring(0, name.length() - PROPERTY_SUFFIX.length());
                List<Annotation> alsoElsewhere = components.values().stream()
                        .filter(each -> property.equalsIgnoreCase(each.getName())
                                || property.equalsIgnoreCase("get" + each.getName()))
                        .flatMap(ComponentAnnotations::all)
                        .toList();
                if (!Stream.of(method.getAnnotations())
                        .filter(each -> ConstraintScan.isConstraint(each.annotationType()))
                        .allMatch(alsoElsewhere::contains)) {
                    throw new DeclarationException(
                            record.getSimpleName() + "." + property
                                    + ": a constraint is on the Kotlin property, where no validator looks. Write @field: before its name, or @get: if it is computed.");
                }
            } else if (!components.containsKey(name) && !name.matches("(get|is|has).+")) {
                throw new DeclarationException(record.getSimpleName() + "." + name
                        + " has a constraint, but no validator takes it for a getter. Start its name with is or get.");
            }
        }
    }

    private static Stream<Annotation> annotationsIn(AnnotatedType type) {
        return Stream.concat(
                Arrays.stream(type.getAnnotations()),
                ConstraintScan.arguments(type).flatMap(KotlinConstraints::annotationsIn));
    }

    private static boolean isConstraint(String annotation, Class<?> record) {
        try {
            return ConstraintScan.isConstraint(Class.forName(annotation, false, record.getClassLoader()));
        } catch (ClassNotFoundException notAtRunTime) {
            return false;
        }
    }

    /** Gives each broken constraint, with the position of its component. */
    void check(
            Object record,
            ExecutableValidator validator,
            Class<?>[] groups,
            ObjIntConsumer<ConstraintViolation<?>> broken) {
        @Nullable
        Object[] values = IntStream.range(0, components.length)
                .mapToObj(i -> shape.get(record, i))
                .toArray();
        for (ConstraintViolation<?> violation : validator.validateConstructorParameters(constructor, values, groups)) {
            for (Path.Node step : violation.getPropertyPath()) {
                if (step.getKind() == ElementKind.PARAMETER) {
                    broken.accept(violation, step.as(Path.ParameterNode.class).getParameterIndex());
                }
            }
        }
        for (int i = 0; i < values.length; i++) {
            for (ConstraintViolation<?> violation :
                    validator.validateReturnValue(record, components[i].getAccessor(), values[i], groups)) {
                broken.accept(violation, i);
            }
        }
    }
}
