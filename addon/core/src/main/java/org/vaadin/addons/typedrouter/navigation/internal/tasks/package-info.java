/** When and where loaders and mutations run. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import org.jspecify.annotations.NullMarked;
