package org.vaadin.addons.typedrouter.schema.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Holds an annotation that must have a well-known name without being the well-known one. */
public final class Parametric {

    /**
     * Marks a result that is null only if its type argument allows that. NullAway goes by the simple name, and so accepts a
     * reference to a nullable component. Kotlin does not know it, and so gives each component its own nullness.
     */
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.METHOD)
    public @interface Nullable {}

    private Parametric() {}
}
