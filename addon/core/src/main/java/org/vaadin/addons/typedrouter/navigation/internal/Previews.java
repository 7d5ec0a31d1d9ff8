package org.vaadin.addons.typedrouter.navigation.internal;

import org.vaadin.addons.typedrouter.url.AppUrl;

/** Looks at where a link leads without going there. Nothing here shows an error or follows a redirect. */
public final class Previews {

    private Previews() {}

    /** Tells whether access control would let the user in. A route that is not discovered yet counts by its layouts. */
    public static boolean canAccess(UiRouter router, AppUrl url) {
        Target target = Resolver.resolve(router, url.path(), false);
        return target == null || new Gatekeeper(new Screen(router, url, target)).allowed();
    }

    /** Starts the loaders of a URL, if access control and its guards would let the user in. */
    public static void preload(UiRouter router, AppUrl url) {
        router.checkUser();
        Target target = Resolver.resolve(router, url.path(), true);
        if (target == null || target.isStock()) {
            return;
        }
        Screen screen = new Screen(router, url, target);
        Gatekeeper gatekeeper = new Gatekeeper(screen);
        if (!gatekeeper.allowed()) {
            return;
        }
        try {
            gatekeeper.guard();
        } catch (Detour wouldNotShow) {
            return;
        }
        router.loads().preload(screen);
    }
}
