package org.vaadin.addons.typedrouter.schema;

/** A record or a route is declared wrongly. The message names the class, the component and the remedy. */
public class DeclarationException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /** Reports a mistake. */
    public DeclarationException(String message) {
        super(message);
    }

    /** Reports a mistake, and the exception that revealed it. */
    public DeclarationException(String message, Throwable cause) {
        super(message, cause);
    }
}
