package org.vaadin.addons.typedrouter.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a component be larger than a URL. While it fits, nothing changes. Past a limit, a user's write puts it in the application's store, and the
 * URL gets a short token under the key {@code stored-<key>}.
 *
 * <p>While a token cannot be read, its record has no value: reading it throws {@link InvalidSearchException}, and its subscribers are not called.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface UrlStored {}
