package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Options of a whole record. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface UrlSchema {
    /** Whether a URL with a violation is an error (400) instead of falling back to defaults. The outermost record decides. */
    boolean strict() default false;

    /** The validation groups to check; the default group if left empty. A nested record is checked for its own groups, and for those of the records around it. */
    Class<?>[] groups() default {};
}
