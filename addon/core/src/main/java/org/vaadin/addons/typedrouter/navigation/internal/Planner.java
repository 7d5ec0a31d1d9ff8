package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.router.NotFoundException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Turns a request into the screen that it would show, and decides between a page and a modal. */
final class Planner {

    /** Routes to the not-found view at the root, whatever the URL is. */
    static final String NO_PATH = "";

    private final UiRouter router;

    Planner(UiRouter router) {
        this.router = router;
    }

    /**
     * Returns the screen, or null if a client-side view has the path.
     *
     * @param path the path to route by, which Flow's {@code rerouteTo} can make another than the URL's
     */
    @Nullable
    Screen plan(Request request, String path) {
        AppUrl url = request.routed();
        Target target = targetOf(path);
        if (target == null) {
            return null;
        }
        HistoryEntry entry = request.entry();
        Screen screen = new Screen(router, url, target);
        screen.mask = url.equals(request.url()) ? null : request.url();
        screen.unmaskOnReload = screen.mask != null && entry.unmaskOnReload();
        screen.state = entry.state();
        screen.visit = entry.visit().isEmpty() ? UiRouter.newId() : entry.visit();
        screen.animated = entry.animated();
        screen.opened = entry.opened();
        Node modal = modalOf(screen);
        if (modal != null
                && request.cause() != Request.Cause.BACKGROUND
                && !new Backgrounds(request, screen).candidates().isEmpty()) {
            screen.modalLevel = modal.level();
        }
        return screen;
    }

    private @Nullable Target targetOf(String path) {
        if (path.equals(NO_PATH)) {
            return Resolver.missing(router.app().table(), "/");
        }
        return isTooLong(path) ? Target.nowhere(path) : Resolver.resolve(router, path, true);
    }

    /** Returns why a path leads nowhere. */
    RuntimeException refusal(String path) {
        return isTooLong(path)
                ? Addresses.tooMuch("The path has " + path.length() + " characters, and the limit is "
                        + router.app().limits().maxUrlLength())
                : new NotFoundException("Couldn't find route for '" + path.substring(1) + "'");
    }

    private boolean isTooLong(String path) {
        return path.length() > router.app().limits().maxUrlLength();
    }

    static @Nullable Node modalOf(Screen screen) {
        for (Node node : screen.nodes()) {
            if (node.isModal()) {
                return node;
            }
        }
        return null;
    }

    /** Tells whether a request is for the page that shows, with at most another search, fragment or state. */
    boolean staysOnPage(Request request) {
        Screen top = router.stage.top();
        AppUrl url = request.routed();
        if (router.stage.blank || top.adrift || !url.path().equals(top.url().path())) {
            return false;
        }
        boolean onlyFragment = url.search().equals(top.url().search()) && !url.equals(top.url());
        return switch (request.cause()) {
            case POP -> onlyFragment || (request.entry().visit().equals(top.visit) && top.error == null);
            case GO ->
                request.entry().routed() == null
                        && url.search().equals(top.url().search())
                        && !url.fragment().isEmpty();
            default -> false;
        };
    }
}
