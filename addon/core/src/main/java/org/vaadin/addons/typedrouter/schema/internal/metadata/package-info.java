/** Reads what the Kotlin compiler records about a class. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal.metadata;

import org.jspecify.annotations.NullMarked;
