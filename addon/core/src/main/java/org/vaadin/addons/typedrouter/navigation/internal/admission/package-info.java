/** The gate: the one part that decides who may have a route. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.admission;

import org.jspecify.annotations.NullMarked;
