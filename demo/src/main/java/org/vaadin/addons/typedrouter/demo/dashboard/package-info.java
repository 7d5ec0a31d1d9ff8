/** A page that shows at once, with parts that come later. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.dashboard;

import org.jspecify.annotations.NullMarked;
