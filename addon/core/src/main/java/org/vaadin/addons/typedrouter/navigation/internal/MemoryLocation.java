package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NavigationTrigger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.MemoryBrowser;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A history that is a list in the session. */
final class MemoryLocation implements NestedLocation {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final MemoryBrowser entries;

    /** How far the router has asked to move. */
    private int steps;

    MemoryLocation(Environment environment, AppUrl start, int maxEntries) {
        this.environment = environment;
        entries = new MemoryBrowser(start, maxEntries);
    }

    @Override
    public BrowserMessage current() {
        return entries.message(BrowserMessage.Kind.HELLO, entries.url(), true);
    }

    @Override
    public boolean hasMoved() {
        return steps != 0;
    }

    @Override
    public @Nullable NavigationRequest takeMove(BrowserHistory history) {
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
    public void apply(BrowserCommand command) {
        List<Integer> before = List.of(entries.index(), entries.urls().size());
        entries.send(command);
        steps = entries.applyCommands(steps);
        if (steps != 0 || !before.equals(List.of(entries.index(), entries.urls().size()))) {
            environment.roundTrip().changed();
        }
    }

    @Override
    public boolean canGoBack(int index) {
        return entries.canGoBack(index);
    }

    @Override
    public boolean canGo(int move) {
        return entries.canGo(move);
    }
}
