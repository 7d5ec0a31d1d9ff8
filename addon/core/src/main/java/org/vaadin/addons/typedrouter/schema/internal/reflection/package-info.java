/** Reads a record's constructor, accessors and annotations, in Java and in Kotlin. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal.reflection;

import org.jspecify.annotations.NullMarked;
