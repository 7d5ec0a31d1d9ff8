/** Makes the items of a side navigation, and keeps them up to date. */
@NullMarked
package org.vaadin.addons.typedrouter.component.internal.menu;

import org.jspecify.annotations.NullMarked;
