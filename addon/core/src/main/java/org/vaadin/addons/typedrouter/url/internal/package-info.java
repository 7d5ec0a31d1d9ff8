/** Percent-coding shared by the add-on's packages. Not API: it may change in any release. */
@NullMarked
package org.vaadin.addons.typedrouter.url.internal;

import org.jspecify.annotations.NullMarked;
