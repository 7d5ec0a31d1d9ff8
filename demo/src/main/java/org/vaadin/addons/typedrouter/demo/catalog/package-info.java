/** The list of products, whose filter lives in the URL. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.catalog;

import org.jspecify.annotations.NullMarked;
