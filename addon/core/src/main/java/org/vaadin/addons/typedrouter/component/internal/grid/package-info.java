/** The parts of a {@code UrlGrid} and of {@code GridBindings}: rows, sorting, selection and columns. */
@NullMarked
package org.vaadin.addons.typedrouter.component.internal.grid;

import org.jspecify.annotations.NullMarked;
