/** Reflection on Flow, the check of its version, and conversion to and from its locations. */
@NullMarked
package org.vaadin.addons.typedrouter.flow.interop;

import org.jspecify.annotations.NullMarked;
