package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a {@code List} or {@code Set} in one key, as {@code tag=a,b}, instead of repeating the key. A backslash
 * escapes the separator inside an item.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface UrlSeparator {
    /** The character between items. */
    char value() default ',';
}
