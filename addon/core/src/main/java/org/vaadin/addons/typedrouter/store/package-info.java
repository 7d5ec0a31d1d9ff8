/** Where saved views, column widths and values too large for a URL are kept, and whose they are. */
@NullMarked
package org.vaadin.addons.typedrouter.store;

import org.jspecify.annotations.NullMarked;
