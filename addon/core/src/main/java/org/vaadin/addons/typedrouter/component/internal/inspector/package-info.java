/** The panel of the {@code Inspector}, and what its sections say. */
@NullMarked
package org.vaadin.addons.typedrouter.component.internal.inspector;

import org.jspecify.annotations.NullMarked;
