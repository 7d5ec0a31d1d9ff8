package org.vaadin.addons.typedrouter.store.internal;

import java.util.Locale;
import org.vaadin.addons.typedrouter.schema.internal.Messages;

/** The store has not done what was asked, for a reason that the user can be told. */
public final class NotStored extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String messageKey;

    NotStored(String messageKey) {
        super(messageKey);
        this.messageKey = messageKey;
    }

    public String reason(Locale locale) {
        return Messages.get(messageKey, locale);
    }
}
