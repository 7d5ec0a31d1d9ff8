/** The reports, whose routes are discovered on the first visit. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.reports;

import org.jspecify.annotations.NullMarked;
