package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.util.Locale;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** A record's constructor threw. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public final transient Group group;
    public final RuntimeException reason;

    Refusal(Group group, RuntimeException reason) {
        super(null, reason, false, false);
        this.group = group;
        this.reason = reason;
    }

    public UrlViolation violation(Locale locale) {
        return new UrlViolation("", "", Messages.refusal(reason, locale));
    }
}
