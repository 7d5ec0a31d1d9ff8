package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value of a component whose key is absent or bad. Without it the default is null, zero, false, or an empty
 * {@code Optional}, {@code List} or {@code Set}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface UrlDefault {
    /** The default as it would stand in a URL, unescaped; for a {@code List} or {@code Set}, one text for each item. */
    String[] value() default {};

    /** Whether writes put the default in the URL, so that a bookmark outlives a change of the default. */
    boolean keepInUrl() default false;
}
