/** What every part may use: the application's settings, the UI's lock and error handler, and the end of a round trip. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.environment;

import org.jspecify.annotations.NullMarked;
