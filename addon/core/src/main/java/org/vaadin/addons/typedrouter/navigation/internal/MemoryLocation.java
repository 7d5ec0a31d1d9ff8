package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NavigationTrigger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.MemoryBrowser;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A history that is a list in the session. */
final class MemoryLocation implements NestedLocation {

    private static final long serialVersionUID = 1L;

    private final MemoryBrowser entries;

    /** How far the router has asked to move. */
    private int steps;

    MemoryLocation(AppUrl start, int maxEntries) {
        entries = new MemoryBrowser(start, maxEntries);
    }

    @Override
    public BrowserMessage current(RouterContext router) {
        return entries.message(BrowserMessage.Kind.HELLO, entries.url(), true);
    }

    @Override
    public boolean hasMoved(RouterContext router) {
        return steps != 0;
    }

    @Override
    public @Nullable NavigationRequest takeMove(RouterContext router, BrowserHistory history) {
        int move = steps;
        steps = 0;
        if (!entries.canGo(move)) {
            return null;
        }
        BrowserMessage pop = entries.go(move);
        history.heard(pop);
        return NavigationRequest.at(pop, NavigationRequest.Cause.POP, NavigationTrigger.HISTORY);
    }

    @Override
    public void apply(RouterContext router, BrowserCommand command) {
        List<Integer> before = List.of(entries.index(), entries.urls().size());
        entries.send(command);
        steps += entries.applyCommands();
        if (steps != 0 || !before.equals(List.of(entries.index(), entries.urls().size()))) {
            router.roundTrip().changed();
        }
    }

    @Override
    public boolean canGoBack(RouterContext router, int index) {
        return entries.canGoBack(index);
    }

    @Override
    public boolean canGo(int move) {
        return entries.canGo(move);
    }
}
