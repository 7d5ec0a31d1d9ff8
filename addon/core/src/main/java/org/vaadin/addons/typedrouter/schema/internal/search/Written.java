package org.vaadin.addons.typedrouter.schema.internal.search;

import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A query into which a valid record has been written.
 *
 * @param value what parsing the query gives: equal to that record, but with none of its collections
 */
public record Written<T extends Record>(SearchParams search, T value) {}
