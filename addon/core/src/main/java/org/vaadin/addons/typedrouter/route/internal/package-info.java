/** Compiled route trees. Not API: anything here can change in any release. */
@NullMarked
package org.vaadin.addons.typedrouter.route.internal;

import org.jspecify.annotations.NullMarked;
