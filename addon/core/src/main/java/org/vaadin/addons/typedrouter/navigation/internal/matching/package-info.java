/** Finds the route of a path and the URL of a link. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.matching;

import org.jspecify.annotations.NullMarked;
