package org.vaadin.addons.typedrouter.processor;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about the compiler's types. Vaadin's are named by text, as the processor runs without them. */
final class Mirrors {

    static final String ROOT = "org.vaadin.addons.typedrouter.";
    static final String COMPONENT = "com.vaadin.flow.component.Component";
    static final String LAYOUT = "com.vaadin.flow.router.RouterLayout";

    private final Elements elements;
    private final Types types;

    Mirrors(ProcessingEnvironment environment) {
        elements = environment.getElementUtils();
        types = environment.getTypeUtils();
    }

    static Stream<TypeElement> withNested(Collection<? extends Element> roots) {
        return ElementFilter.typesIn(roots).stream()
                .flatMap(type -> Stream.concat(Stream.of(type), withNested(type.getEnclosedElements())));
    }

    static @Nullable AnnotationMirror annotation(Element element, String name) {
        return element.getAnnotationMirrors().stream()
                .filter(each -> nameOf(each.getAnnotationType()).equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Returns an attribute if it was given. */
    static @Nullable AnnotationValue attribute(AnnotationMirror annotation, String name) {
        return annotation.getElementValues().entrySet().stream()
                .filter(each -> each.getKey().getSimpleName().contentEquals(name))
                .<AnnotationValue>map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** Returns the items of an array, or the one value. */
    static Stream<Object> items(@Nullable AnnotationValue value) {
        if (value != null && value.getValue() instanceof List<?> items) {
            return items.stream().map(item -> ((AnnotationValue) item).getValue());
        }
        return Stream.ofNullable(value).map(AnnotationValue::getValue);
    }

    static @Nullable TypeElement elementOf(@Nullable TypeMirror type) {
        return type != null && type.getKind() == TypeKind.DECLARED
                ? (TypeElement) ((DeclaredType) type).asElement()
                : null;
    }

    /** Returns the name of a class, without its type arguments and annotations. */
    static String nameOf(TypeMirror type) {
        TypeElement element = elementOf(type);
        return element == null ? type.toString() : element.getQualifiedName().toString();
    }

    String boxedNameOf(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? types.boxedClass((PrimitiveType) type).getQualifiedName().toString()
                : nameOf(type);
    }

    @Nullable
    TypeElement find(String name) {
        return elements.getTypeElement(name);
    }

    String packageOf(Element element) {
        return elements.getPackageOf(element).getQualifiedName().toString();
    }

    List<TypeElement> typesIn(String packageName) {
        PackageElement found = elements.getPackageElement(packageName);
        return found == null ? List.of() : ElementFilter.typesIn(found.getEnclosedElements());
    }

    /** Tells whether a class has an annotation, its own or an inherited one. */
    boolean inherits(TypeElement type, String annotation) {
        return elements.getAllAnnotationMirrors(type).stream()
                .anyMatch(each -> nameOf(each.getAnnotationType()).equals(annotation));
    }

    boolean is(TypeElement type, String supertype) {
        return as(type.asType(), supertype) != null;
    }

    /** Returns the first type argument that a type gives to one of its supertypes, or null. */
    @Nullable
    TypeMirror argumentOf(TypeMirror type, String supertype) {
        DeclaredType found = as(type, supertype);
        return found == null || found.getTypeArguments().isEmpty()
                ? null
                : found.getTypeArguments().get(0);
    }

    private @Nullable DeclaredType as(TypeMirror type, String supertype) {
        if (type.getKind() != TypeKind.DECLARED) {
            return null;
        }
        if (nameOf(type).equals(supertype)) {
            return (DeclaredType) type;
        }
        return types.directSupertypes(type).stream()
                .flatMap(parent -> Stream.ofNullable(as(parent, supertype)))
                .findFirst()
                .orElse(null);
    }
}
