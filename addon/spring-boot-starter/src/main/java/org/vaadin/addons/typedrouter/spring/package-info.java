/** Auto-configuration for Spring Boot 3.5 and 4. Applications set {@code typed-router.*} properties and define beans. */
@NullMarked
package org.vaadin.addons.typedrouter.spring;

import org.jspecify.annotations.NullMarked;
