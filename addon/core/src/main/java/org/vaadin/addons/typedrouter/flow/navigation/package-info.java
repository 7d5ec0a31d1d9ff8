/** Intercepts Flow's navigations, runs its renderer and fires its navigation events. */
@NullMarked
package org.vaadin.addons.typedrouter.flow.navigation;

import org.jspecify.annotations.NullMarked;
