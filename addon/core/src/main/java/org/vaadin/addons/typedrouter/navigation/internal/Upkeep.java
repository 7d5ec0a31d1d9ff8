package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NavigationTrigger;
import java.util.List;

/** Keeps a screen that shows true to its URL between navigations: after a search write, a revalidation or a restore. */
final class Upkeep {

    private Upkeep() {}

    /** Tells whether {@link #update} would run the application's code: access control, guards, loaders or an error view. */
    static boolean isDue(Screen screen) {
        UiRouter router = screen.router;
        if (screen.error != null && screen.target.isStock()) {
            return false;
        }
        if (Loads.hasLoaders(screen) && router.loads().isOutdated(screen)) {
            return true;
        }
        return screen.unchecked
                && (router.flow.controlsAccess()
                        || screen.nodes().stream()
                                .anyMatch(node -> !node.guards().isEmpty())
                        || screen.search().isRefused());
    }

    /** Checks and loads what is out of date, or shows why that cannot be done. */
    static void update(Screen screen) {
        UiRouter router = screen.router;
        if (screen.error != null && screen.target.isStock()) {
            return;
        }
        boolean hasLoaders = Loads.hasLoaders(screen);
        if (hasLoaders) {
            router.checkUser();
        }
        try {
            // Checkers and guards may look at the search, so neither a loader nor a subscriber gets it before they do.
            if ((screen.unchecked
                            || (hasLoaders && !screen.pending && router.loads().isOutdated(screen)))
                    && !check(screen)) {
                return;
            }
            for (Mount mount : screen.allMounts()) {
                if (!mount.standIn) {
                    screen.search().requireValid(mount.searchTypes, mount.level());
                }
            }
            if (hasLoaders) {
                reload(screen);
            }
        } catch (Detour detour) {
            router.trips.divert(screen, detour);
        }
    }

    /** Returns false if access is denied, which has then been met as on any navigation. */
    private static boolean check(Screen screen) {
        UiRouter router = screen.router;
        Gatekeeper gatekeeper = new Gatekeeper(screen);
        screen.unchecked = false;
        // Only the first read of data after a restore can get here with no request, and so with no user.
        if (router.flow.controlsAccess() && router.flow.user() != null && !gatekeeper.allowed()) {
            screen.data().shown.clear();
            router.refresh(NavigationTrigger.PROGRAMMATIC, Request.Rebuild.NOTHING);
            return false;
        }
        gatekeeper.guard(screen.pending ? screen.levels() : screen.limit);
        return true;
    }

    private static void reload(Screen screen) {
        ScreenData data = screen.data();
        List<Load> before = List.copyOf(data.shown());
        // After a restore the views are there already, so they cannot wait behind a pending view.
        screen.router.loads().load(screen, data.wantedFor == null);
        if (!before.equals(List.copyOf(data.shown()))) {
            screen.router.titles.refresh();
        }
    }
}
