/** The steps of a navigation, and what keeps a page true to its URL between navigations. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import org.jspecify.annotations.NullMarked;
