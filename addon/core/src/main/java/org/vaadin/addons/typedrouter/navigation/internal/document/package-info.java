/** What crawlers and link previews learn: the status and head tags of a document, and the sitemap. */
@NullMarked
package org.vaadin.addons.typedrouter.navigation.internal.document;

import org.jspecify.annotations.NullMarked;
