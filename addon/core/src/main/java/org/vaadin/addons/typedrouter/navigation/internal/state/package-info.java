/** What a URL means at one moment, as immutable values. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.state;

import org.jspecify.annotations.NullMarked;
