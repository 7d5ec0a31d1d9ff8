/** The handles that components use to navigate and to read and write the URL. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation;

import org.jspecify.annotations.NullMarked;
