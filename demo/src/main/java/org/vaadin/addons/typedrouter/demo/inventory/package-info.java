/** A grid whose order, columns and selection are in the URL, with saved views. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.inventory;

import org.jspecify.annotations.NullMarked;
