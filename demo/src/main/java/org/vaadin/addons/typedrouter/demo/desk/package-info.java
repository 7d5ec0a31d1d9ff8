/** A workspace with a tab for each open ticket. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.desk;

import org.jspecify.annotations.NullMarked;
