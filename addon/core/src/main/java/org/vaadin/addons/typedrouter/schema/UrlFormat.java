package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Chooses the codec of one record component, or of a type wherever it is used. On an {@code Optional}, {@code List}
 * or {@code Set} the codec may be that of the items.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.TYPE})
public @interface UrlFormat {
    /** A codec that has a constructor without parameters, or is registered with {@link SchemaSettings#withCodec}. */
    Class<? extends UrlCodec<?>> value();
}
