/** Finds out who is asking, and asks Flow's access control about them. */
@NullMarked
package org.vaadin.addons.typedrouter.flow.access;

import org.jspecify.annotations.NullMarked;
