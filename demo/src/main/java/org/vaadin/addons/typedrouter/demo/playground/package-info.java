/** A stock {@code @Route} view that shows what a URL means. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.playground;

import org.jspecify.annotations.NullMarked;
