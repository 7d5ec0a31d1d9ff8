/** A shop's back office. Start reading at {@link org.vaadin.addons.typedrouter.demo.DemoApplication}. */
@NullMarked
package org.vaadin.addons.typedrouter.demo;

import org.jspecify.annotations.NullMarked;
