package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sends other components back to their defaults when this one changes, as a new filter resets the page. A value
 * that the same write changes is left as written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface UrlResets {
    /** Names of components of the same record; {@code "paging.page"} reaches into a nested one. */
    String[] value();
}
