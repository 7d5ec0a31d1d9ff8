/** Help topics on a router with hash history. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.help;

import org.jspecify.annotations.NullMarked;
