/** What the application holds: navigators, search state, bindings, and their subscriptions. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.handle;

import org.jspecify.annotations.NullMarked;
