/** The stored formats, and the calls to the application's store. */
@NullMarked
package org.vaadin.addons.typedrouter.store.internal;

import org.jspecify.annotations.NullMarked;
