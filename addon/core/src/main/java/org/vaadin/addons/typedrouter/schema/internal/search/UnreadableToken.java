package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.List;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/** A record has no value, because a default in place of what its token stands for could mean all rows. */
public final class UnreadableToken extends InvalidSearchException {

    private static final long serialVersionUID = 1L;

    UnreadableToken(List<UrlViolation> violations) {
        super(violations);
    }
}
