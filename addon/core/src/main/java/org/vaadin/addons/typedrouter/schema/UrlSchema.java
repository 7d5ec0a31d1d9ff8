package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Options of a whole record. On a nested record they are ignored: the outermost record decides. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface UrlSchema {
    /** Whether a URL with a violation is an error (400) instead of falling back to defaults. */
    boolean strict() default false;

    /** The validation groups to check; the default group if left empty. */
    Class<?>[] groups() default {};
}
