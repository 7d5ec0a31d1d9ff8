/** View instances in their places: outlets, the modal, and those that are kept or preserved. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.view;

import org.jspecify.annotations.NullMarked;
