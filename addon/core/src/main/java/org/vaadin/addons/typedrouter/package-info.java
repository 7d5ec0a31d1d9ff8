/** Typed routes, nested outlets and URL state for Vaadin Flow. Start at {@link org.vaadin.addons.typedrouter.TypedRoutes}. */
@NullMarked
package org.vaadin.addons.typedrouter;

import org.jspecify.annotations.NullMarked;
