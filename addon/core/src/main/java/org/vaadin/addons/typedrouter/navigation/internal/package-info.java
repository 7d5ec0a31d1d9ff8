/** Wires the parts in the packages below to a UI, to Flow and to the browser. Not API: anything here can change in any release. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal;

import org.jspecify.annotations.NullMarked;
