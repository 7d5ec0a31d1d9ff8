package org.vaadin.addons.typedrouter.processor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.schema.UrlFormat;

/** The types that the application may have a codec for. Such a type has rules of its own, which only the running application knows. */
final class Codecs {

    private final Mirrors mirrors;
    private final Set<String> converted;

    /** Looks at classes, and at the methods and fields that give a codec, as a bean method does. */
    Codecs(Mirrors mirrors, List<TypeElement> classes) {
        this.mirrors = mirrors;
        converted = classes.stream()
                .flatMap(type -> Stream.concat(Stream.of(type), type.getEnclosedElements().stream()))
                .map(element -> element instanceof ExecutableElement method ? method.getReturnType() : element.asType())
                .flatMap(type -> Stream.ofNullable(mirrors.argumentOf(type, UrlCodec.class.getName())))
                .map(Mirrors::nameOf)
                .collect(Collectors.toSet());
    }

    boolean mayConvert(TypeMirror type) {
        TypeElement element = Mirrors.elementOf(type);
        return converted.contains(mirrors.boxedNameOf(type))
                || (element != null && Mirrors.annotation(element, UrlFormat.class.getName()) != null);
    }
}
