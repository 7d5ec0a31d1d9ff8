/** Where a link leads, inside the application or outside it. */
@NullMarked
package org.vaadin.addons.typedrouter.component.internal.link;

import org.jspecify.annotations.NullMarked;
