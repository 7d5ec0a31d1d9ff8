package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A wish to show a URL.
 *
 * @param entry what the history entry holds, or is to hold
 * @param position where the browser is, or is adding an entry
 * @param own whether it comes from one of the router's handles or links
 * @param language the one that its public URL names, or null to stay in the UI's
 * @param found the stock route that Flow has found, with the path and values as Flow was given them
 */
public record NavigationRequest(
        AppUrl url,
        Cause cause,
        StoredOptions options,
        HistoryEntry entry,
        NavigationTrigger trigger,
        Rebuild rebuild,
        Position position,
        boolean own,
        @Nullable Target found,
        @Nullable Locale language)
        implements Serializable {

    /** Marks the entry that a reroute has made for its own query. It is never stored. */
    private static final String REROUTE = "reroute";

    /**
     * A place in the history.
     *
     * @param index -1 if it is not known
     * @param back whether the browser has gone back to it
     */
    public record Position(int index, boolean back) implements Serializable {
        static final Position UNKNOWN = new Position(-1, false);
    }

    public enum Cause {
        /** The browser has loaded the URL. */
        LOAD,
        /** The browser has gone to another entry. */
        POP,
        /** A link or code; the history is written when the page shows. */
        GO,
        /** A link or code for which Flow adds the entry. */
        FILL,
        /** The URL that shows is rendered again. */
        REFRESH,
        /** The page under a modal is needed. */
        BACKGROUND
    }

    /** Returns the request of one of the router's own handles or links. */
    public static NavigationRequest own(
            AppUrl url, StoredOptions options, @Nullable AppUrl mask, NavigationTrigger trigger) {
        HistoryEntry entry = new HistoryEntry(
                "",
                options.state() == null ? "" : options.state(),
                mask == null ? null : url,
                options.unmaskOnReload(),
                null,
                false,
                options.transition());
        return new NavigationRequest(
                mask == null ? url : mask,
                Cause.GO,
                options,
                entry,
                trigger,
                Rebuild.NOTHING,
                Position.UNKNOWN,
                true,
                null,
                null);
    }

    /** Returns the request of an ordinary link, or of Flow's {@code navigate}. */
    public static NavigationRequest go(AppUrl url, boolean push, NavigationTrigger trigger) {
        return new NavigationRequest(
                url,
                Cause.GO,
                push ? StoredOptions.PUSH : StoredOptions.REPLACE,
                HistoryEntry.NONE,
                trigger,
                Rebuild.NOTHING,
                Position.UNKNOWN,
                false,
                null,
                null);
    }

    /** Returns the request for the entry that a message is about. */
    public static NavigationRequest at(BrowserMessage message, Cause cause, NavigationTrigger trigger) {
        return new NavigationRequest(
                requireNonNull(message.url()),
                cause,
                StoredOptions.REPLACE,
                message.entry(),
                trigger,
                Rebuild.NOTHING,
                new Position(message.index(), message.back()),
                false,
                null,
                null);
    }

    public static NavigationRequest of(
            AppUrl url, Cause cause, HistoryEntry entry, NavigationTrigger trigger, Rebuild rebuild) {
        return new NavigationRequest(
                url, cause, StoredOptions.REPLACE, entry, trigger, rebuild, Position.UNKNOWN, false, null, null);
    }

    /** Returns the request that renders a page which shows again. */
    static NavigationRequest again(ViewTree views, Page page, NavigationTrigger trigger, Rebuild rebuild) {
        RouteState state = page.state();
        Target target = state.target();
        // A stock view gets its values again as it was given them, and not as the URL spells them.
        boolean keepsTarget = target.isStock()
                && state.error() == null
                && target.levels() > 0
                && TargetResolver.canonical(target.path())
                        .equals(TargetResolver.canonical(state.url().path()));
        return of(state.location().address(), Cause.REFRESH, views.entryOf(page), trigger, rebuild)
                .withFound(keepsTarget ? target : null);
    }

    /** Returns the request that Back or Forward would make for the page that shows, whose entry is at a position. */
    static NavigationRequest toEntryOf(ViewTree views, int index) {
        Page top = views.top();
        return new NavigationRequest(
                top.state().location().address(),
                Cause.POP,
                StoredOptions.REPLACE,
                views.entryOf(top),
                NavigationTrigger.HISTORY,
                Rebuild.NOTHING,
                new Position(index, false),
                false,
                null,
                null);
    }

    /** Returns the URL to route to, which a mask hides. */
    AppUrl routed() {
        boolean reloaded = cause == Cause.LOAD && trigger != NavigationTrigger.PROGRAMMATIC;
        return entry.routed() == null || (reloaded && entry.unmaskOnReload()) ? url : entry.routed();
    }

    /** Returns the location that it leads to, as a new visit unless its entry has one. */
    public RouteLocation location() {
        AppUrl mask = routed().equals(url) ? null : url;
        return new RouteLocation(
                routed(),
                mask,
                mask != null && entry.unmaskOnReload(),
                mask != null && entry.visit().equals(REROUTE),
                entry.state(),
                entry.visit().isEmpty() || entry.visit().equals(REROUTE) ? Environment.newId() : entry.visit(),
                entry.animated(),
                entry.opened(),
                entry.nested());
    }

    /** Returns this request with another URL, which takes the place of the first in the history. */
    public NavigationRequest redirectedTo(AppUrl next, HistoryEntry nextEntry) {
        return new NavigationRequest(
                next,
                cause,
                options,
                nextEntry,
                NavigationTrigger.PROGRAMMATIC,
                rebuild,
                position,
                own,
                null,
                language);
    }

    /**
     * Returns this request after a forward or a reroute.
     *
     * @param from the URL that was being routed to
     */
    public NavigationRequest forwarded(Interrupt.Forward forward, AppUrl from) {
        if (!forward.keepsUrl) {
            return redirectedTo(forward.url, HistoryEntry.NONE);
        }
        // A reroute keeps the address. If it has another query, handles must read that one, so the address is a mask.
        return redirectedTo(
                url,
                forward.url.search().equals(from.search())
                        ? entry
                        : new HistoryEntry(REROUTE, entry.state(), forward.url, true, null, false, false));
    }

    NavigationRequest withCause(Cause next) {
        return new NavigationRequest(url, next, options, entry, trigger, rebuild, position, own, found, language);
    }

    public NavigationRequest withRendering(NavigationTrigger nextTrigger, Rebuild nextRebuild) {
        return new NavigationRequest(
                url, cause, options, entry, nextTrigger, nextRebuild, position, own, found, language);
    }

    /** Returns this request for a user who has been asked already. */
    public NavigationRequest ignoringBlockers() {
        return new NavigationRequest(
                url, cause, options.ignoringBlockers(), entry, trigger, rebuild, position, own, found, language);
    }

    public NavigationRequest withUrl(AppUrl next) {
        return new NavigationRequest(next, cause, options, entry, trigger, rebuild, position, own, found, language);
    }

    /** Returns this request with the routed form of its public URL. */
    public NavigationRequest routedAs(PublicUrls.Routed routed) {
        return new NavigationRequest(
                routed.url(), cause, options, entry, trigger, rebuild, position, own, found, routed.locale());
    }

    public NavigationRequest withFound(@Nullable Target target) {
        return new NavigationRequest(url, cause, options, entry, trigger, rebuild, position, own, target, language);
    }

    /** Tells whether it takes away what the user may no longer see, which nothing can postpone. */
    boolean isForced() {
        return cause == Cause.REFRESH && options.ignoreBlockers();
    }

    /** Returns the selected tab if the application asks for another in its place, as after a new record was saved. Otherwise it returns null. */
    TabSet.@Nullable Tab tabToReplace(Mount workspace, Target next) {
        TabSet tabs = requireNonNull(workspace.tabs());
        TabSet.Place place = own && cause == Cause.GO && !options.push() ? TabSet.placeOf(next, workspace) : null;
        return place == null || tabs.find(place) == tabs.selected() ? null : tabs.selected();
    }

    public int index() {
        return position.index();
    }

    boolean back() {
        return position.back();
    }

    boolean browserHasMoved() {
        return cause == Cause.LOAD || cause == Cause.POP;
    }

    /** Tells whether it leads from one page to another, rather than to an entry that exists. */
    public boolean goesOn() {
        return cause == Cause.GO || cause == Cause.FILL;
    }

    public HistoryAction action() {
        if (browserHasMoved() || trigger == NavigationTrigger.HISTORY) {
            return HistoryAction.POP;
        }
        return cause == Cause.FILL || options.push() ? HistoryAction.PUSH : HistoryAction.REPLACE;
    }
}
