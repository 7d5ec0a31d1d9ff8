package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.History;
import org.vaadin.addons.typedrouter.navigation.internal.history.PageChange;
import org.vaadin.addons.typedrouter.navigation.internal.matching.RememberedSearch;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Tells the history of a navigation: which entry it gets, and what happens to scroll and focus. */
public final class HistoryStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final History history;
    private final ViewTree views;
    private final BoundFields fields;

    public HistoryStep(Environment environment, History history, ViewTree views, BoundFields fields) {
        this.environment = environment;
        this.history = history;
        this.views = views;
        this.fields = fields;
    }

    /** @param enabled false for a navigation that is a part of another, or a nested router's */
    NavigationReporter.Run beginReport(boolean enabled) {
        return new NavigationReporter(environment, history).begin(enabled);
    }

    /**
     * Call it when a navigation starts. Earlier writes to the history come before the navigation, and a value that the user has just
     * entered is kept in the entry that they leave.
     */
    void begin() {
        history.beginChange();
        if (history.hasUnsentInput() && !views.isBlank()) {
            history.keepInEntry(views.top().state().location(), views.background());
        }
    }

    void leaveFocus() {
        history.leaveFocus();
    }

    int index() {
        return history.index();
    }

    /**
     * A request has been accepted, with or without a navigation.
     *
     * @param wentBack whether the browser went back to the entry that shows while the user was asked
     */
    void accept(NavigationRequest request, RouteState previous, boolean wentBack) {
        switch (request.cause()) {
            case LOAD, POP ->
                history.arrive(request.index(), wentBack && request.cause() == NavigationRequest.Cause.POP);
            case FILL -> history.fill(request.index());
            // A search write that has led to a redirect or an error page still gets its entry.
            case REFRESH -> history.refresh(previous.location().visit());
            default -> history.navigate(request.options().push());
        }
    }

    /**
     * A page has been shown.
     *
     * @param again whether it follows a pending view of the same navigation
     * @param uncovers whether only a modal has closed
     */
    void present(
            NavigationRequest request, RouteState previous, ViewTree.Change change, boolean again, boolean uncovers) {
        RouteState state = views.top().state();
        if (!again
                && request.goesOn()
                && state.isModal()
                && (!previous.isModal()
                        || previous.target().modalRoute() != state.target().modalRoute())) {
            history.openModal();
        }
        if (!again && previous.url().path().equals(state.url().path())) {
            fields.dropAll();
        }
        if (request.cause() != NavigationRequest.Cause.REFRESH) {
            PageInput.of(environment.ui()).show(PageInput.Notice.REFUSED, null);
        }
        boolean load = request.cause() == NavigationRequest.Cause.LOAD;
        boolean animated = (change.animated()
                        || (request.back() ? previous : state).location().animated())
                && !load
                && !again
                && request.cause() != NavigationRequest.Cause.REFRESH;
        // What a plain navigation to a stock view does to scroll and focus is Flow's business.
        boolean effects = request.own()
                || !state.target().isStock()
                || environment.settings().scrollAndFocusEverywhere();
        history.present(new PageChange(
                change.content(),
                !load && !again,
                !animated ? "" : request.back() ? "back" : "forward",
                uncovers
                        ? BrowserCommand.Scroll.KEEP
                        : effects
                                ? scroll(request, state, change)
                                : request.browserHasMoved() ? BrowserCommand.Scroll.SAVED : BrowserCommand.Scroll.KEEP,
                effects && !load && !uncovers && !state.isPending(),
                request.options().keepFocus()));
    }

    /** A move to another entry of the visit that shows, or to a fragment, has been accepted. */
    void move(NavigationRequest request, boolean wentBack) {
        boolean pop = request.cause() == NavigationRequest.Cause.POP;
        if (pop) {
            fields.dropAll();
            PageInput.of(environment.ui()).show(PageInput.Notice.REFUSED, null);
        }
        accept(request, views.top().state(), wentBack);
        if (!Boolean.FALSE.equals(request.options().resetScroll())) {
            scroll(pop ? BrowserCommand.Scroll.RESTORE : BrowserCommand.Scroll.FRAGMENT);
        }
    }

    void scroll(BrowserCommand.Scroll scroll) {
        Mount innermost = views.innermost();
        history.scroll(scroll, innermost.hasInstance() ? innermost.instance() : null);
    }

    private BrowserCommand.Scroll scroll(NavigationRequest request, RouteState state, ViewTree.Change change) {
        if (Boolean.FALSE.equals(request.options().resetScroll())) {
            return BrowserCommand.Scroll.KEEP;
        }
        if (state.error() == null && request.browserHasMoved()) {
            return state.isModal() && request.cause() == NavigationRequest.Cause.POP
                    ? BrowserCommand.Scroll.KEEP
                    : BrowserCommand.Scroll.RESTORE;
        }
        if (state.isModal() || (state.error() == null && request.cause() == NavigationRequest.Cause.REFRESH)) {
            return BrowserCommand.Scroll.KEEP;
        }
        if (request.options().resetScroll() != null) {
            return BrowserCommand.Scroll.TOP;
        }
        if (!change.restored().isEmpty()) {
            return BrowserCommand.Scroll.KEPT;
        }
        return state.url().fragment().isEmpty() && RememberedSearch.isReturnTo(environment, state)
                ? BrowserCommand.Scroll.RECALLED
                : BrowserCommand.Scroll.TOP;
    }
}
