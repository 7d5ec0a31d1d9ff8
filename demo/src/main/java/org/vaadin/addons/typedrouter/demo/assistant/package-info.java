/** A wizard on a router with memory history. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.assistant;

import org.jspecify.annotations.NullMarked;
