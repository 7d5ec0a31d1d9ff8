/** Test support: a history without a browser, assertions, and helpers for Selenium. */
@NullMarked
package org.vaadin.addons.typedrouter.testkit;

import org.jspecify.annotations.NullMarked;
