/** A record's declaration as a tree of groups and leaves, and the rules that it must follow. */
@NullMarked
package org.vaadin.addons.typedrouter.schema.internal.tree;

import org.jspecify.annotations.NullMarked;
