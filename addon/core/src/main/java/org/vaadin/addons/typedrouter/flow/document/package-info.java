/** Answers the HTTP requests that come before there is a UI, such as those for the index page and the sitemap. */
@NullMarked
package org.vaadin.addons.typedrouter.flow.document;

import org.jspecify.annotations.NullMarked;
