/** Route trees, destinations, loaders and guards. */
@NullMarked
package org.vaadin.addons.typedrouter.route;

import org.jspecify.annotations.NullMarked;
