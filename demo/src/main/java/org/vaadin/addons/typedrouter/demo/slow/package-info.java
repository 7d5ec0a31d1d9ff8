/** Three nested routes with slow loaders, which cost as much as one. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.slow;

import org.jspecify.annotations.NullMarked;
