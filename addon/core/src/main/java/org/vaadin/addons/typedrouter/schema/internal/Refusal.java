package org.vaadin.addons.typedrouter.schema.internal;

import java.util.Locale;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/** A record's constructor threw. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    final transient Group group;
    final RuntimeException reason;

    Refusal(Group group, RuntimeException reason) {
        super(null, reason, false, false);
        this.group = group;
        this.reason = reason;
    }

    UrlViolation violation(Locale locale) {
        return new UrlViolation("", "", Messages.refusal(reason, locale));
    }
}
