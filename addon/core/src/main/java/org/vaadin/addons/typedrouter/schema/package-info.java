/** Records to and from the text of a URL: codecs, defaults and violations. */
@NullMarked
package org.vaadin.addons.typedrouter.schema;

import org.jspecify.annotations.NullMarked;
