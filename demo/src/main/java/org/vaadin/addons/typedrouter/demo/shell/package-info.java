/** The frame around every page, and the pages that stand in for others. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.shell;

import org.jspecify.annotations.NullMarked;
