package org.vaadin.addons.typedrouter.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a Spring MVC controller's parameter the request's query as a search record, read by the same rules as in a view.
 *
 * <pre>
 * &#64;GetMapping("/export/products.csv")
 * String export(&#64;UrlSearch Filter filter) { ... }
 * </pre>
 *
 * <p>A bad value gives its default, or the status 400 if the record is strict. To see the violations, take a {@code SearchResult<Filter>}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface UrlSearch {}
