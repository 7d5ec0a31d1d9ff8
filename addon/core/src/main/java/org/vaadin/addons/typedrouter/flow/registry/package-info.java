/** Registers typed routes with Flow, and looks up the routes that Flow has. */
@NullMarked
package org.vaadin.addons.typedrouter.flow.registry;

import org.jspecify.annotations.NullMarked;
