/** Patterns, ranking, relative resolution and path building. Not API: it may change in any release. */
@NullMarked
package org.vaadin.addons.typedrouter.match.internal;

import org.jspecify.annotations.NullMarked;
