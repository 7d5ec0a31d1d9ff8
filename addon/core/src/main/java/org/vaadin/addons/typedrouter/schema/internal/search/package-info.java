/** Decodes a query into a search record, and encodes the record again. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal.search;

import org.jspecify.annotations.NullMarked;
