/** Pages behind a role. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.admin;

import org.jspecify.annotations.NullMarked;
