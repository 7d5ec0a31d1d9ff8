package org.vaadin.addons.typedrouter.navigation.internal;

import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.history.MemoryBrowser;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;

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
    public @Nullable BrowserMessage takeMove(RouterContext router) {
        int move = steps;
        steps = 0;
        return entries.canGo(move) ? entries.go(move) : null;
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
