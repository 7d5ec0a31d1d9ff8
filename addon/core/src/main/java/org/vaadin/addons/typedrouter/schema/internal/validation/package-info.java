/** Checks a record's constraints with Jakarta Validation. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal.validation;

import org.jspecify.annotations.NullMarked;
