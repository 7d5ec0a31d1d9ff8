/** The annotation processor. Only the compiler uses it, so it has no API. */
@NullMarked
package org.vaadin.addons.typedrouter.processor;

import org.jspecify.annotations.NullMarked;
