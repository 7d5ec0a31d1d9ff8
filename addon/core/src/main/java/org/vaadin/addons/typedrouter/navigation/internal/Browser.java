package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;

/** The other end of a UI's history: the script, or the test kit's memory. */
public interface Browser extends Serializable {

    /** From now on links, Back and Forward come as {@link BrowserMessage}s instead of through Flow's client router. */
    void takeOver();

    void send(BrowserCommand command);
}
