package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Changes the search, fragment or state of a screen with no navigation. */
public final class Writes implements Serializable {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;

    Writes(UiRouter router) {
        this.router = router;
    }

    /** Writes for a view, unless it has been left. It throws, and changes nothing, if the URL would be past a limit. */
    public void write(Mount mount, SearchParams search, Move move) {
        if (!mount.isLive()) {
            return;
        }
        Screen screen = mount.screen();
        AppUrl before = screen.url();
        AppUrl url = before.withSearch(search);
        url = move.fragment() == null ? url : url.withFragment(move.fragment());
        boolean toFragment = move.fragment() != null && !move.fragment().isEmpty();
        if (url.equals(before) && (move.state() == null || move.state().equals(screen.state)) && !toFragment) {
            return;
        }
        router.addresses.requireWithinLimits(url, before);
        screen.setUrl(url);

        router.addressBar.wrote(screen, move);
        if (Boolean.TRUE.equals(move.resetScroll())) {
            scroll(BrowserCommand.Scroll.TOP);
        } else if (toFragment && move.resetScroll() == null) {
            scroll(BrowserCommand.Scroll.FRAGMENT);
        }
        changed(screen);
    }

    /** Like {@link #write}, for a query that no record has made. */
    public void writeRaw(Mount mount, SearchParams search, Move move) {
        write(mount, search, move);
        if (mount.isLive() && search.isEmpty() && move.fragment() == null) {
            router.refusedEntries.dropAll();
        }
    }

    /** Goes to another entry of the visit that shows, or to a fragment. */
    void move(Request request, boolean held) {
        Screen top = router.stage.top();
        boolean pop = request.cause() == Request.Cause.POP;
        if (pop) {
            router.refusedEntries.dropAll();
        }
        top.setUrl(request.routed());
        top.mask = request.routed().equals(request.url()) ? null : request.url();
        top.state = request.entry().state();
        router.addressBar.moved(request, held);
        if (!Boolean.FALSE.equals(request.move().resetScroll())) {
            scroll(pop ? BrowserCommand.Scroll.RESTORE : BrowserCommand.Scroll.FRAGMENT);
        }
        changed(top);
    }

    /** Takes in an address that other code has written to the history. As in Flow, the views stay. */
    void sync(AppUrl address, int index) {
        Screen top = router.stage.top();
        top.adrift |= !address.path().equals(top.address().path());
        top.mask = null;
        top.setUrl(address);

        router.addressBar.writtenElsewhere(address, index);
        changed(top);
    }

    private void scroll(BrowserCommand.Scroll scroll) {
        Mount innermost = router.stage.innermost();
        router.addressBar.scroll(scroll, innermost.hasInstance() ? innermost.instance() : null);
    }

    private void changed(Screen screen) {
        if (screen == router.stage.top() && !router.stage.blank) {
            router.stage.publish();
        }
        router.changed();
    }
}
