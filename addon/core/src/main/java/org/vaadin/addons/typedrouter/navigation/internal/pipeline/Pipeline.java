package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * Runs a router's navigations and revalidations one at a time, and is the only writer of a page's state. A newer navigation ends the one
 * that waits, and redirects the run that is under way. A revalidation never gets in the way of a navigation that is on its way.
 */
public final class Pipeline implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int MAX_IN_A_ROW = 32;

    private final Environment environment;
    private final ViewTree views;
    private final UrlResolver urls;
    private final ViewCalls calls;
    private final Course course;
    private final StockRendering stock;
    private final HistoryStep history;
    private final Revalidation revalidation;
    private final CurrentUser user;
    private final Fetches fetches;

    private @Nullable Navigation current;
    private boolean running;

    /** The page whose revalidation is running, or null. */
    private @Nullable Page revalidating;

    /** The page that still shows after the last navigation tried to refresh it, or null. */
    private transient @Nullable Page lastRefreshed;

    private @Nullable NavigationRequest overtaking;
    private boolean overtakingIsRefused;

    public Pipeline(
            Environment environment,
            ViewTree views,
            UrlResolver urls,
            ViewCalls calls,
            Course course,
            StockRendering stock,
            HistoryStep history,
            Revalidation revalidation,
            CurrentUser user,
            Fetches fetches) {
        this.environment = environment;
        this.views = views;
        this.urls = urls;
        this.calls = calls;
        this.course = course;
        this.stock = stock;
        this.history = history;
        this.revalidation = revalidation;
        this.user = user;
        this.fetches = fetches;
    }

    /** Starts a navigation, and returns the HTTP status of what it shows. */
    public int start(NavigationRequest request) {
        if (running) {
            // Flow, too, ignores a view that navigates to where it is going.
            if (!request.routed()
                    .equals(
                            revalidating == null
                                    ? requireNonNull(current).state().url()
                                    : revalidating.state().url())) {
                overtaking = request;
                overtakingIsRefused = false;
            }
            return 200;
        }
        return stock.overtake(request, this) ? 200 : run(begin(request), null);
    }

    /** Shows the not-found view under the request's URL, and returns the HTTP status. */
    public int refuse(NavigationRequest request) {
        if (running) {
            overtaking = request;
            overtakingIsRefused = true;
            return 404;
        }
        return run(begin(request), new Interrupt.Refused());
    }

    /**
     * Takes up a navigation that was Flow's until it was redirected, and returns the HTTP status.
     *
     * @param from where it was going
     */
    public int takeUp(NavigationRequest request, RouteState from, Interrupt interrupt) {
        Navigation navigation = handedOver();
        if (navigation == null) {
            prepare();
            // Flow has made the entry by now.
            navigation = navigationOf(
                    request.cause() == NavigationRequest.Cause.GO
                            ? request.withCause(NavigationRequest.Cause.FILL)
                            : request);
            navigation.beginAt(from, null);
            Optional.ofNullable(stock.takeReport()).ifPresent(navigation::continueReport);
        }
        return run(navigation, interrupt);
    }

    /** Renders the URL that shows again. */
    public int refresh(NavigationTrigger trigger, Rebuild rebuild) {
        return start(NavigationRequest.again(views, views.top(), trigger, rebuild));
    }

    /** Returns to a page whose form the user has typed into as it went, and then sets out again, so that its blocker asks. */
    void takeBack(Departures.Departure departure) {
        followUser();
        if (departure.isAnotherUsers() || environment.isClosed()) {
            return;
        }
        Navigation waiting = waiting();
        NavigationRequest onward = waiting == null ? departure.wayOnFrom(views, history.index()) : waiting.request();
        departure.reclaimTab(views);
        Navigation back = begin(departure.wayBack());
        back.returnTo(departure);
        run(back, null);
        if (departure.typedIn().stream().anyMatch(mount -> mount.page().isLive()) && waiting() == null) {
            // Leave focus alone, so that the blocker's question can take it.
            history.leaveFocus();
            start(onward);
        }
    }

    /** Runs the navigation to a page under a modal, inside the modal's. What its views ask for is dropped. */
    void showBackground(NavigationRequest request) {
        course.advance(navigationOf(request), null);
        overtaking = null;
    }

    /** Lets a waiting navigation go on, unless a newer one has ended it. */
    void resume(Navigation navigation, @Nullable Interrupt interrupt) {
        environment.checkLock();
        if (navigation != current) {
            return;
        }
        if (running) {
            throw new IllegalStateException("A navigation cannot go on from inside itself");
        }
        history.begin();
        run(navigation, interrupt);
    }

    /** A test's mock may answer at once, while the navigation is still running. */
    void resumeUnlessRunning(Navigation navigation) {
        if (!running) {
            resume(navigation, null);
        }
    }

    /** Ends the navigation that waits, if any. */
    public void cancel() {
        Navigation waiting = waiting();
        current = null;
        if (waiting != null) {
            waiting.end(NavigationReport.Outcome.CANCELLED);
            stock.dropPostponed();
            environment.roundTrip().changed();
        }
    }

    /**
     * Does what is due at the end of a request: revalidates the pages that show, lets a navigation go on, and fetches.
     *
     * @param outerIsLeaving whether the page that this router is on is about to be left
     */
    public void settle(boolean outerIsLeaving) {
        followUser();
        if (waiting() == null && !outerIsLeaving && isUnfinished()) {
            finishPage();
        }
        for (Page page : views.isBlank() ? List.<Page>of() : views.showing()) {
            if (page.isLive() && (outerIsLeaving || isLeaving(page))) {
                checkSearch(page);
            } else if (page.isLive()) {
                revalidate(page);
            }
        }
        if (isUnderWay()) {
            resume(requireNonNull(current), null);
        }
        fetches.settle();
    }

    /** Renders the page again when no navigation is going to finish it, or when its views were another user's. */
    private void finishPage() {
        Page top = views.top();
        if (top.hasRetiredView()
                || views.page().hasRetiredView()
                || !revalidation.hasUnsavedInput()
                || !alone(top, () -> revalidation.accepts(top))) {
            force(again());
        } else if (top == lastRefreshed) {
            // The last refresh left the page in place, as the user chose to keep their input. Do not ask again.
            keepOutdated();
        } else {
            start(again());
        }
    }

    /** Leaves the page as it is for the sake of its input, until the next revalidation. */
    void keepOutdated() {
        views.dropPendingView();
        views.top().setState(views.top().state().asOutdated());
        environment.roundTrip().changed();
    }

    /** Tells whether {@link #settle} would run the application's code. */
    public boolean isDue() {
        return isUnderWay() || isUnfinished() || isRevalidationDue() || fetches.isDue();
    }

    public boolean isRevalidationDue() {
        return views.showing().stream().anyMatch(revalidation::isDue);
    }

    private boolean isUnfinished() {
        return views.top().isUnfinished() || views.page().isUnfinished();
    }

    /** Tells whether a page shows only until a navigation arrives. A pending page is that navigation's own. */
    private boolean isLeaving(Page page) {
        return isUnderWay() && !(requireNonNull(current).hasShownPendingView() && page == views.top());
    }

    /** Tells whether the page that shows is about to be replaced. */
    public boolean isLeaving() {
        return isLeaving(views.top()) && !requireNonNull(current).state().isModal();
    }

    /** Loads the data of a page again, if it was lost when the session was stored. */
    public void restore(Page page) {
        if (page.state().data().isUnloaded()
                && page.isLive()
                && !running
                && page.state().target().hasLoaders()) {
            environment.roundTrip().changed();
            if (environment.roundTrip().isInRequest()) {
                followUser();
                revalidate(page);
            }
        }
    }

    private void revalidate(Page page) {
        RouteState before = page.state();
        boolean isDue = revalidation.isDue(page);
        if (before.isUnchecked() && !before.hasUncheckedSearch()) {
            revalidation.closeDeniedTabs(page);
        }
        page.setState(before.asChecked());
        if (!isDue) {
            return;
        }
        Revalidation.Result result = alone(page, () -> revalidation.run(page, this));
        if (result instanceof Revalidation.Fresh fresh) {
            page.setState(page.state().withData(fresh.data()));
            if (!before.data().shown().equals(fresh.data().shown())) {
                revalidation.updateTitle(views.top());
            }
            if (revalidation.isStale(page)) {
                environment.roundTrip().changed();
            }
        } else if (result instanceof Revalidation.Interrupted interrupted) {
            divert(page, interrupted, before);
        } else if (result instanceof Revalidation.Outdated outdated) {
            NavigationRequest again = again();
            if (outdated.denied()) {
                takeBackSearch(page, before.withData(before.data().withoutResultsFrom(0)));
            }
            if (page != views.top()) {
                forbidReuse(page);
            }
            if (outdated.denied() || !revalidation.hasUnsavedInput()) {
                force(again);
            } else if (views.top() == lastRefreshed && !before.isUnchecked()) {
                keepOutdated();
            } else {
                start(again);
            }
        }
    }

    /** Follows an interrupt that has arisen on a page which shows. */
    private void divert(Page page, Revalidation.Interrupted interrupted, RouteState before) {
        cancel();
        Interrupt interrupt = interrupted.interrupt();
        if (interrupt instanceof Interrupt.Superseded superseded) {
            start(superseded.request.ignoringBlockers());
            return;
        }
        // A loader's failure that must not take input away never gets here: the FailurePolicy has kept the page.
        NavigationRequest again = NavigationRequest.again(views, page, NavigationTrigger.PROGRAMMATIC, Rebuild.NOTHING)
                .withFound(null);
        Navigation navigation = navigationOf(interrupted.byGate() ? again : again.ignoringBlockers());
        RouteState state = interrupted.state();
        if (interrupted.byGate()) {
            takeBackSearch(page, before);
        } else {
            page.setState(state);
        }
        navigation.beginAt(
                interrupt instanceof Interrupt.Failure failure
                        ? state.withData(state.data().withoutResultsFrom(failure.level))
                        : state,
                interrupted.allowed());
        revalidation.noteLostAccess(navigation, interrupted);
        run(navigation, interrupt);
    }

    /** A page that is being left loads nothing more, and shows no error. A search write that the gate refuses is taken back. */
    private void checkSearch(Page page) {
        RouteState state = page.state();
        if (state.hasUncheckedSearch()) {
            if (alone(page, () -> revalidation.accepts(page))) {
                page.setState(state.asChecked());
            } else {
                relocate(page, state.checkedLocation());
            }
        }
    }

    /** The page may show until the next has loaded, and its subscribers must not get a search that the gate has refused. */
    private void takeBackSearch(Page page, RouteState refused) {
        page.setState(refused);
        relocate(page, refused.checkedLocation());
        page.setState(page.state().asChecked());
    }

    private <T> T alone(Page page, Supplier<T> run) {
        running = true;
        revalidating = page;
        try {
            return run.get();
        } finally {
            running = false;
            revalidating = null;
            overtaking = null;
        }
    }

    private NavigationRequest again() {
        return NavigationRequest.again(views, views.top(), NavigationTrigger.PROGRAMMATIC, Rebuild.NOTHING);
    }

    /**
     * Renders the page again without asking blockers. The views go even if no page of this router replaces them, as when the user is sent
     * to another site to log in.
     */
    private void force(NavigationRequest refresh) {
        Page before = views.top();
        start(refresh.ignoringBlockers());
        if (waiting() == null && views.top() == before) {
            RouteState left = before.state();
            views.showNothing(
                    new RouteState(left.location(), Target.nowhere(left.url().path())).asNotReusable());
            revalidation.resetTitle(views.top());
        }
    }

    /** Has the gate asked again about all that shows, at the end of the round trip. */
    public void recheck() {
        views.showing().forEach(page -> page.setState(page.state().asUnchecked()));
    }

    /** Drops all that was kept, typed or loaded by another user than the one who is asking. */
    public void followUser() {
        if (user.follow()) {
            fetches.reset();
            recheck();
            if (!running && !isUnderWay()) {
                cancel();
            }
        }
    }

    /** Returns the name of the user whose views show. A stranger's is empty. */
    public String user() {
        return Objects.requireNonNullElse(user.name(), "");
    }

    /** Gives a page another search, fragment or state. */
    void relocate(Page page, RouteLocation location) {
        SearchParams before = page.state().url().search();
        page.setState(page.state().withLocation(location));
        if (page == views.top() && !views.isBlank() && views.incoming() == null) {
            views.publish();
        }
        if (urls.retainsTheSame(before, location.url().search())) {
            environment.roundTrip().changed();
        } else {
            environment.roundTrip().routeChanged();
        }
    }

    /** Gives the top page what its history entry says about the same URL, which no subscriber can select. */
    void noteEntry(RouteLocation location) {
        views.top().setState(views.top().state().withLocation(location));
    }

    /** Makes the next move to a page's own URL a full navigation. */
    void forbidReuse(Page page) {
        page.setState(page.state().asNotReusable());
    }

    public boolean isRunning() {
        return running;
    }

    /** Tells whether the router or Flow is in the middle of a navigation, further up this thread's stack. */
    public boolean isMidway() {
        return running || stock.isBuilding();
    }

    /** Forgets a page that Flow has begun to build and has not shown. */
    public void forgetUnfinishedBuild() {
        stock.giveUp();
    }

    /** Tells whether a navigation waits for nothing but its loaders or a request, and so will arrive by itself. */
    public boolean isUnderWay() {
        return awaitsLoaders() || (current != null && current.awaits(Next.AWAIT_REQUEST));
    }

    boolean awaitsLoaders() {
        return current != null && current.awaits(Next.AWAIT_LOADERS);
    }

    /** Tells whether the browser's entry is already that of the navigation which waits for its loaders. */
    boolean awaitsLoadersAtItsEntry() {
        return current != null
                && awaitsLoaders()
                && !current.hasShownPendingView()
                && (current.request().browserHasMoved() || current.request().cause() == NavigationRequest.Cause.FILL);
    }

    /** Returns when time alone will let the waiting navigation go on, or null. */
    @Nullable
    Instant deadline() {
        return awaitsLoaders() ? requireNonNull(current).pendingDelay().deadline() : null;
    }

    /** Returns how the URL of the views that are being built was reached, or null if none are. */
    public @Nullable HistoryAction incomingAction() {
        return running && current != null && views.incoming() != null
                ? current.request().action()
                : stock.incomingAction();
    }

    /** Returns the data of the pages that show, of a workspace's other tabs, of the page that is being loaded, and of fetchers. */
    List<LoaderData> dataInUse() {
        List<LoaderData> data = new ArrayList<>(fetches.data());
        views.showing().forEach(page -> data.add(page.state().data()));
        Optional.ofNullable(views.page().tabs())
                .ifPresent(tabs ->
                        tabs.others().forEach(tab -> data.add(tab.state().data())));
        Optional.ofNullable(waiting())
                .ifPresent(navigation -> data.add(navigation.state().data()));
        return data;
    }

    /**
     * Returns the data in use whose loads are being waited for. It leaves out the data of a navigation that waits for the user, since
     * nothing takes those results meanwhile.
     */
    List<LoaderData> dataAwaited() {
        List<LoaderData> data = dataInUse();
        if (current != null && current.awaits(Next.AWAIT_USER)) {
            data.remove(data.size() - 1);
        }
        return data;
    }

    /** Returns where the navigation that is running or waiting leads, or null. */
    public @Nullable RouteLocation destination() {
        Navigation navigation = waiting();
        return navigation == null ? null : navigation.state().location();
    }

    /** Returns the navigation that Flow's renderer is finishing, or null. */
    @Nullable
    Navigation handedOver() {
        return current != null && current.awaits(Next.AWAIT_FLOW) ? current : null;
    }

    void throwIfOvertaken() {
        NavigationRequest request = overtaking;
        if (request != null) {
            overtaking = null;
            throw overtakingIsRefused ? new Interrupt.Refused() : new Interrupt.Superseded(request);
        }
    }

    private @Nullable Navigation waiting() {
        return current == null || current.isDone() ? null : current;
    }

    private Navigation begin(NavigationRequest request) {
        prepare();
        history.begin();
        return navigationOf(request);
    }

    private Navigation navigationOf(NavigationRequest request) {
        return new Navigation(
                this,
                request,
                history.beginReport(
                        request.cause() != NavigationRequest.Cause.BACKGROUND && environment.ownRoutes() == null));
    }

    /** Makes way for a new navigation. */
    void prepare() {
        // The page behind a pending view is still on its way, so a step within it is a new navigation.
        if (current != null && !current.isDone() && current.hasShownPendingView()) {
            forbidReuse(views.top());
        }
        cancel();
        environment.roundTrip().changed();
    }

    private int run(Navigation first, @Nullable Interrupt interrupt) {
        calls.runAs(null, () -> advanceAll(first, interrupt));
        // Flow renders after the run has ended, so that a view's calls reach Flow as they would with no router.
        Navigation forFlow = handedOver();
        if (forFlow == null) {
            return first.httpStatus();
        }
        int[] status = new int[1];
        calls.runAs(null, () -> status[0] = stock.render(forFlow));
        return status[0];
    }

    private void advanceAll(Navigation first, @Nullable Interrupt interrupt) {
        running = true;
        stock.giveUp();
        Page before = views.top();
        try {
            current = first;
            followUser();
            course.advance(first, interrupt);
            for (int count = 0; overtaking != null; count++) {
                NavigationRequest next = overtaking;
                overtaking = null;
                if (count == MAX_IN_A_ROW) {
                    throw new IllegalStateException(
                            "Views keep navigating when they are shown, most lately to " + next.url());
                }
                current = begin(next);
                course.advance(current, overtakingIsRefused ? new Interrupt.Refused() : null);
            }
            boolean tried = current != null
                    && current.request().cause() == NavigationRequest.Cause.REFRESH
                    && !current.hasShownPendingView();
            lastRefreshed = tried && views.top() == before ? before : null;
            if (waiting() == null) {
                revalidation.closeDeniedTabs(views.page());
            }
        } finally {
            running = false;
            overtaking = null;
            current = waiting();
            if (isUnderWay()) {
                environment.roundTrip().schedule();
            } else {
                environment.roundTrip().changed();
            }
        }
    }
}
