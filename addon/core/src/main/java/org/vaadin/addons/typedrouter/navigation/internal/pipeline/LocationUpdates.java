package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.History;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.Fragments;

/** Changes the search, fragment or state of a page with no navigation. */
public final class LocationUpdates implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Pipeline pipeline;
    private final ViewTree views;
    private final UrlResolver urls;
    private final History history;
    private final HistoryStep historyStep;
    private final BoundFields fields;
    private @Nullable Burst burst;

    public LocationUpdates(
            Pipeline pipeline,
            ViewTree views,
            UrlResolver urls,
            History history,
            HistoryStep historyStep,
            BoundFields fields) {
        this.pipeline = pipeline;
        this.views = views;
        this.urls = urls;
        this.history = history;
        this.historyStep = historyStep;
        this.fields = fields;
    }

    /** Writes for a page, unless it has been left. It throws, and changes nothing, if the URL would be past a limit. */
    public void write(Page page, SearchParams search, StoredOptions options) {
        if (!page.isLive()) {
            return;
        }
        RouteLocation before = page.state().location();
        AppUrl url = before.url().withSearch(search);
        url = options.fragment() == null ? url : url.withFragment(options.fragment());
        boolean toFragment = options.fragment() != null && !options.fragment().isEmpty();
        if (url.equals(before.url())
                && (options.state() == null || options.state().equals(before.state()))
                && !toFragment) {
            return;
        }
        urls.requireWithinLimits(url, before.url());
        boolean push = !continuesBurst(page, url, options) && options.push();
        history.beginChange();
        pipeline.relocate(
                page,
                history.update(
                        before.withUrl(url), options.state(), push, options.debounceMillis(), page == views.top()));
        if (Boolean.TRUE.equals(options.resetScroll())) {
            historyStep.scroll(BrowserCommand.Scroll.TOP);
        } else if (toFragment && options.resetScroll() == null) {
            historyStep.scroll(BrowserCommand.Scroll.FRAGMENT);
        }
    }

    private boolean continuesBurst(Page page, AppUrl url, StoredOptions options) {
        AppUrl before = page.state().url();
        Burst write = options.burst() ? Burst.of(before, url, page.environment().now()) : null;
        Burst longer = write == null || burst == null || history.action() == HistoryAction.POP
                ? null
                : burst.continuedBy(before, write);
        burst = longer == null ? write : longer;
        return longer != null;
    }

    /** Like {@link #write}, for a query that no record has made. */
    public void writeRaw(Page page, SearchParams search, StoredOptions options) {
        write(page, search, options);
        if (page.isLive() && search.isEmpty() && options.fragment() == null) {
            fields.dropAll();
        }
    }

    /** Writes the location of a router that lives in a page's fragment. The page's own state goes along to a new entry. */
    public void writeNested(Page page, String fragment, String entry, boolean push, int debounceMillis) {
        RouteLocation before = page.state().location();
        AppUrl url = Fragments.with(before.url(), fragment);
        history.beginChange();
        pipeline.relocate(
                page,
                history.update(
                        before.withUrl(url).withNested(entry),
                        before.state(),
                        push,
                        debounceMillis,
                        page == views.top()));
    }

    /** Takes in an address that other code has written to the history. As in Flow, the views stay. */
    public void follow(AppUrl address) {
        Page top = views.top();
        RouteState state = top.state();
        AppUrl before = state.location().address();
        if (address.equals(before)) {
            return;
        }
        // A stock view expects Flow's events when the user goes back over such a write.
        if (!address.path().equals(before.path())
                || (state.target().isStock()
                        && !address.search().sorted().equals(before.search().sorted()))) {
            pipeline.forbidReuse(top);
        }
        pipeline.relocate(top, state.location().withAddress(address, null));
        top.environment().roundTrip().routeChanged();
    }

    /** Makes the page that shows a part of the visit that the browser's entry is from. */
    public void continueVisit(String visit) {
        pipeline.noteEntry(views.top().state().location().withVisit(visit));
    }

    /** Writes where the router is to its history, unless the browser is at the entry of a page that is still to come. */
    public void commit() {
        if (!views.isBlank() && !pipeline.awaitsLoadersAtItsEntry()) {
            pipeline.noteEntry(history.commit(views.top().state().location(), views.background()));
        }
    }
}
