package org.vaadin.addons.typedrouter.navigation.internal.history;

import java.io.Serializable;
import java.util.Map;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The other end of a {@link BrowserHistory}: the script, a list in memory, or the fragment of the page around. */
public interface Browser extends Serializable {

    /** From now on links, Back and Forward come as {@link BrowserMessage}s instead of through Flow's client router. */
    void takeOver();

    /** Gives them back to Flow's client router, after the commands so far. */
    default void release() {}

    /** Keeps Flow from rewriting the address from its own location, which has lost the order of the query. */
    default void keepAddress() {}

    /** Tells whether this response already has a history write of Flow's. */
    default boolean hasFlowWrite() {
        return false;
    }

    /** Flow has written the history by itself. A real browser knows that. */
    default void flowWrote(AppUrl address, boolean push) {}

    /** Puts these head tags in the place of those that routes have set so far. */
    default void setHead(Map<String, String> tags) {}

    /** The router is used for the first time in its UI. */
    default void start() {}

    /** Tells whether there is an entry before the one at a position. */
    default boolean canGoBack(int index) {
        return index > 0;
    }

    void send(BrowserCommand command);
}
