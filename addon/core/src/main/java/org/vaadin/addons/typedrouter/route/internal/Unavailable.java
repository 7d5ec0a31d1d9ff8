package org.vaadin.addons.typedrouter.route.internal;

/** The current page has no such path values, data or context. A subscriber waits for them; a reader gets this. */
public final class Unavailable extends IllegalStateException {

    private static final long serialVersionUID = 1L;

    public Unavailable(String message) {
        super(message);
    }
}
