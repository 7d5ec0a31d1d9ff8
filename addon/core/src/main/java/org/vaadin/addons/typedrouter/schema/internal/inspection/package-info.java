/** Reads a record's declaration into a tree, with the application's codecs. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal.inspection;

import org.jspecify.annotations.NullMarked;
