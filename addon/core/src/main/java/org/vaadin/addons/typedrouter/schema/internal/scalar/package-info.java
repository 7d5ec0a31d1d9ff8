/** Converts single values to and from text, and has the messages for text that is refused. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal.scalar;

import org.jspecify.annotations.NullMarked;
