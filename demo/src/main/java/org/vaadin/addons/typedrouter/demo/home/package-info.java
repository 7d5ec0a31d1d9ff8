/** The start page and the guide. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.home;

import org.jspecify.annotations.NullMarked;
