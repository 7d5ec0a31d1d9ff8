/** A shop's back office. Start reading at {@code ShopRoutes} and {@code Pages}. */
@NullMarked
package org.vaadin.addons.typedrouter.demo;

import org.jspecify.annotations.NullMarked;
