/** The URL contract: what it says, its file, and its comparison with the routes. Not API. */
@NullMarked
package org.vaadin.addons.typedrouter.testkit.internal;

import org.jspecify.annotations.NullMarked;
