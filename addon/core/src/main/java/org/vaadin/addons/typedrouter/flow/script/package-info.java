/** Sends the scripts to the browser, and exchanges messages with them. */
@NullMarked
package org.vaadin.addons.typedrouter.flow.script;

import org.jspecify.annotations.NullMarked;
