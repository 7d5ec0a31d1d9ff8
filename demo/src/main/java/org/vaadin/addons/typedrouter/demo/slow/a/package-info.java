/** The second level. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.slow.a;

import org.jspecify.annotations.NullMarked;
