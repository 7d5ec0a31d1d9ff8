/** Query strings and percent-coding. */
@NullMarked
package org.vaadin.addons.typedrouter.url;

import org.jspecify.annotations.NullMarked;
