/** One product: a layout with a loader, its children, and the modal photo. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.product;

import org.jspecify.annotations.NullMarked;
