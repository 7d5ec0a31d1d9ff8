/** Runs, caches and cancels loaders. It knows routes, and no component. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.loading;

import org.jspecify.annotations.NullMarked;
