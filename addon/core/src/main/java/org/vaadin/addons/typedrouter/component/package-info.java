/** Outlets, links, and bindings for Vaadin's components. */
@NullMarked
package org.vaadin.addons.typedrouter.component;

import org.jspecify.annotations.NullMarked;
