/** The state of a UI and the steps of a navigation. Not API: anything here can change in any release. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal;

import org.jspecify.annotations.NullMarked;
