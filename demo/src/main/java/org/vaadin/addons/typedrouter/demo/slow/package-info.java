/** Three levels whose loaders run together. Their routes are declared on the views, and the folders show the nesting. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.slow;

import org.jspecify.annotations.NullMarked;
