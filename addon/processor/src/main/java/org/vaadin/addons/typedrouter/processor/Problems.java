package org.vaadin.addons.typedrouter.processor;

import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Reports to the compiler, each problem once. */
final class Problems {

    private final Messager messager;
    private final Set<String> reported = new HashSet<>();
    private boolean anyError;

    Problems(Messager messager) {
        this.messager = messager;
    }

    void error(
            Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value, String message) {
        anyError = true;
        report(Diagnostic.Kind.ERROR, element, annotation, value, message);
    }

    void warning(Element element, @Nullable AnnotationMirror annotation, String message) {
        report(Diagnostic.Kind.WARNING, element, annotation, null, message);
    }

    boolean anyError() {
        return anyError;
    }

    private void report(
            Diagnostic.Kind kind,
            Element element,
            @Nullable AnnotationMirror annotation,
            @Nullable AnnotationValue value,
            String message) {
        if (reported.add(element.getEnclosingElement() + " " + element + " " + message)) {
            messager.printMessage(kind, message, element, annotation, value);
        }
    }
}
