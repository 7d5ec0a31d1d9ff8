package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.component.Component;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.core.ResolvableType;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.ModalContainer;
import org.vaadin.addons.typedrouter.route.RouteCondition;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.schema.UrlFormat;
import org.vaadin.addons.typedrouter.schema.internal.reflection.ComponentAnnotations;

/** Registers the classes of an application that the router makes or inspects, and all that those lead to. */
final class AppHints {

    private static final List<Class<?>> MADE_BY_THE_ROUTER = List.of(
            Component.class,
            RouteLoader.class,
            RouteGuard.class,
            RouteCondition.class,
            ModalContainer.class,
            UrlCodec.class,
            TypedRoutes.class);

    private final ReflectionHints hints;
    private final Set<Class<?>> seen = new HashSet<>();

    AppHints(ReflectionHints hints) {
        this.hints = hints;
    }

    static boolean isMadeByTheRouter(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                && MADE_BY_THE_ROUTER.stream().anyMatch(kind -> kind.isAssignableFrom(type));
    }

    void add(Class<?> type) {
        if (!type.isRecord() && !isMadeByTheRouter(type)) {
            return;
        }
        if (seen.add(type)) {
            hints.registerType(type, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
            for (Class<?> generic :
                    List.of(RouteLoader.class, RouteLoader.WithSearch.class, Destination.WithSearch.class)) {
                Stream.of(ResolvableType.forClass(type).as(generic).getGenerics())
                        .forEach(this::addValue);
            }
            if (type.isRecord()) {
                addRecord(type);
            }
        }
    }

    private void addRecord(Class<?> record) {
        hints.registerType(record, MemberCategory.INVOKE_PUBLIC_METHODS, MemberCategory.INVOKE_DECLARED_METHODS);
        Stream.of(record.getDeclaredFields()).forEach(hints::registerField);
        Stream.of(record.getAnnotations()).forEach(this::addAnnotation);
        for (RecordComponent component : record.getRecordComponents()) {
            addValue(ResolvableType.forType(component.getGenericType()));
            ComponentAnnotations.all(component).forEach(this::addAnnotation);
            if (component.getAnnotatedType() instanceof AnnotatedParameterizedType container) {
                Stream.of(container.getAnnotatedActualTypeArguments())
                        .flatMap(item -> Stream.of(item.getAnnotations()))
                        .forEach(this::addAnnotation);
            }
        }
    }

    private void addValue(ResolvableType value) {
        Class<?> type = value.toClass();
        if (type.isEnum()) {
            hints.registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
        Stream.ofNullable(type.getAnnotation(UrlFormat.class)).forEach(this::addAnnotation);
        add(type);
        if (Collection.class.isAssignableFrom(type) || type == Optional.class) {
            Stream.of(value.getGenerics()).forEach(this::addValue);
        }
    }

    private void addAnnotation(Annotation annotation) {
        if (annotation instanceof UrlFormat format) {
            add(format.value());
        }
        Constraint constraint = annotation.annotationType().getAnnotation(Constraint.class);
        if (constraint != null && seen.add(annotation.annotationType())) {
            hints.registerType(annotation.annotationType(), MemberCategory.INVOKE_PUBLIC_METHODS);
            Stream.of(constraint.validatedBy())
                    .forEach(validator -> hints.registerType(validator, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS));
            Stream.of(annotation.annotationType().getAnnotations()).forEach(this::addAnnotation);
        }
    }
}
