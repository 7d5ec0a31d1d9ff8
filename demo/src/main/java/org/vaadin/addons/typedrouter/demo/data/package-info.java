/** The products, in H2 through Spring Data JPA. Nothing here knows of Vaadin or of URLs. */
@NullMarked
package org.vaadin.addons.typedrouter.demo.data;

import org.jspecify.annotations.NullMarked;
