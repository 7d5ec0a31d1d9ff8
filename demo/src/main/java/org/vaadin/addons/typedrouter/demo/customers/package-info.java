/** A list with filters beside an edit form. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.customers;

import org.jspecify.annotations.NullMarked;
