/** The parts of a {@code RouteForm}: its fields, saves, draft and notice. */
@NullMarked
package org.vaadin.addons.typedrouter.component.internal.form;

import org.jspecify.annotations.NullMarked;
