package org.vaadin.addons.typedrouter.store.internal;

import java.util.Locale;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** The store has not done what was asked, for a reason that the user can be told. */
public final class NotStored extends RuntimeException {

    private static final long serialVersionUID = 1L;

    static final String FAILED = "store.failed";

    private final String messageKey;

    NotStored(String messageKey) {
        super(messageKey);
        this.messageKey = messageKey;
    }

    /** Tells whether the store has answered, and said no. */
    public boolean isRefusal() {
        return !messageKey.equals(FAILED);
    }

    public String reason(Locale locale) {
        return Messages.get(messageKey, locale);
    }
}
