/** Small pieces that many views share. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.ui;

import org.jspecify.annotations.NullMarked;
