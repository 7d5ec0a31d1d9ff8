/** Pages whose path holds free text: tags, profiles and files. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.browse;

import org.jspecify.annotations.NullMarked;
