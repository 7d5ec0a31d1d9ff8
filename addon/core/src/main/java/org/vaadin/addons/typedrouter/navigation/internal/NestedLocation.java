package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;

/** Where a nested router's history is kept. It takes the commands that the script would, and reports the moves that the script would. */
interface NestedLocation extends Serializable {

    /** Returns the entry that the router is to open, or null if that is not known yet. */
    @Nullable
    BrowserMessage current();

    /** Tells whether the history has moved since the router last heard of it. */
    boolean hasMoved();

    /** Tells the router's history of that move, and returns the navigation that follows, or null if it is none of the router's business. */
    @Nullable
    NavigationRequest takeMove(BrowserHistory history);

    /** Carries out a command. */
    void apply(BrowserCommand command);

    boolean canGoBack(int index);

    boolean canGo(int steps);
}
