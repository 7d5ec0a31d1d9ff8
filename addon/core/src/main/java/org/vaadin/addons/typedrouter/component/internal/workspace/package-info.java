/** The parts of a {@code Workspace}: its open tabs, their bar and their stored form. */
@NullMarked
package org.vaadin.addons.typedrouter.component.internal.workspace;

import org.jspecify.annotations.NullMarked;
