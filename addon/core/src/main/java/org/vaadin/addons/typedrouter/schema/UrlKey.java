package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the key, or the path parameter, of a record component. Without it the component's name is used. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface UrlKey {
    /** The key; the component's name if left empty. */
    String value() default "";

    /** Former keys. They are read when the key is absent, and the next write replaces them. */
    String[] aliases() default {};
}
