package org.vaadin.addons.typedrouter.processor;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.internal.tree.SchemaRules;

/** A component of a record. Its field has the component's place in the source, and most of its annotations. */
record RecordField(RecordComponentElement component, Element field) {

    static List<RecordField> of(TypeElement record) {
        return record.getRecordComponents().stream()
                .map(component -> new RecordField(
                        component,
                        ElementFilter.fieldsIn(record.getEnclosedElements()).stream()
                                .filter(field -> field.getSimpleName().equals(component.getSimpleName()))
                                .<Element>map(Function.identity())
                                .findFirst()
                                .orElse(component)))
                .toList();
    }

    static boolean isRecord(@Nullable TypeElement type) {
        return type != null && type.getKind() == ElementKind.RECORD;
    }

    String name() {
        return component.getSimpleName().toString();
    }

    String key() {
        return SchemaRules.keyOf(name(), get(UrlKey.class));
    }

    TypeMirror type() {
        return field.asType();
    }

    boolean declaresDefault() {
        UrlDefault declared = get(UrlDefault.class);
        return declared != null && declared.value().length > 0;
    }

    <A extends Annotation> @Nullable A get(Class<A> type) {
        A own = field.getAnnotation(type);
        return own != null ? own : component.getAnnotation(type);
    }

    Stream<AnnotationMirror> annotations() {
        return Stream.<AnnotatedConstruct>of(field, component, component.getAccessor(), type())
                .filter(Objects::nonNull)
                .flatMap(each -> each.getAnnotationMirrors().stream());
    }

    boolean has(Predicate<String> annotationName) {
        return annotations().anyMatch(each -> annotationName.test(Mirrors.nameOf(each.getAnnotationType())));
    }
}
