/** The adapter that plugs the router into Flow 24.9 and 25. Not API: anything here can change in any release. */
@NullMarked
package org.vaadin.addons.typedrouter.flow;

import org.jspecify.annotations.NullMarked;
