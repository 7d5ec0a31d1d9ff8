/** The machinery behind schemas. Not API: it may change in any release. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal;

import org.jspecify.annotations.NullMarked;
