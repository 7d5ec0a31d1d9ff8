/** History entries and their format, and the writes that a round trip makes to them. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.history;

import org.jspecify.annotations.NullMarked;
