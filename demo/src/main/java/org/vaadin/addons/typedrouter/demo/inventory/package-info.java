/** A table that is paged and sorted through Spring Data's {@code Pageable}. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.inventory;

import org.jspecify.annotations.NullMarked;
