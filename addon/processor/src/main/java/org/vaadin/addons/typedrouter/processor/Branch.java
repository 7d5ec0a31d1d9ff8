package org.vaadin.addons.typedrouter.processor;

import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The outermost annotated routes in one place.
 *
 * @param handwrittenLayout the layout of another tree that they hang below, whose path is not known here; or null for the top
 */
record Branch(@Nullable TypeElement handwrittenLayout, List<AnnotatedRoute> routes) {}
