/** The third level. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.slow.a.b;

import org.jspecify.annotations.NullMarked;
