package org.vaadin.addons.typedrouter.schema;

import java.util.List;

/**
 * What a query means.
 *
 * @param value the record, with defaults in place of bad values
 * @param violations what was wrong with the query; empty if nothing was
 * @param <T> the record
 */
public record SearchResult<T>(T value, List<UrlViolation> violations) {
    /** Copies the list. */
    public SearchResult {
        violations = List.copyOf(violations);
    }
}
