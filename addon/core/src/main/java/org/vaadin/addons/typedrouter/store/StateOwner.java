package org.vaadin.addons.typedrouter.store;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;

/**
 * Whose remembered state something is.
 *
 * @param tenant empty in an application that has none. A link with a token opens only in its tenant
 * @param user an id that never changes and is never given to another, or empty for a stranger, who can store nothing
 */
public record StateOwner(String tenant, String user) implements Serializable {

    /** Refuses nulls. */
    public StateOwner {
        requireNonNull(tenant, "tenant");
        requireNonNull(user, "user");
    }
}
