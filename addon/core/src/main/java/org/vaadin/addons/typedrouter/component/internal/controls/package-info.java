/** The buttons and small forms that the ready-made components are built from. */
@NullMarked
package org.vaadin.addons.typedrouter.component.internal.controls;

import org.jspecify.annotations.NullMarked;
