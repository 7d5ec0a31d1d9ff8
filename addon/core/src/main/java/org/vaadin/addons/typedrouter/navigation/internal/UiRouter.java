package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * The router of one UI: it holds the parts together. It does nothing until the application has
 * a route tree or makes a handle.
 */
public final class UiRouter implements Serializable {

    private static final long serialVersionUID = 1L;

    public final UI ui;
    final FlowPort flow;
    public final Stage stage;
    public final Arrivals arrivals = new Arrivals(this);
    public final Addresses addresses = new Addresses(this);
    public final Writes writes = new Writes(this);
    final AddressBar addressBar = new AddressBar(this);
    final Trips trips = new Trips(this);
    final Notifier notifier = new Notifier(this);
    final Blockers blockers = new Blockers(this);
    final KeptStore kept = new KeptStore(this);
    final Submissions submissions = new Submissions(this);
    final Preserved preserved = new Preserved(this);
    final RefusedEntries refusedEntries = new RefusedEntries();
    public final LinkClicks linkClicks = new LinkClicks(this);
    final Titles titles = new Titles(this);

    final RoundTrips roundTrips = new RoundTrips(this);

    /** Whether the response to what Flow last rendered by itself has been sent. */
    boolean flowHasAnswered;

    Browser browser;
    private boolean used;
    private boolean tookOver;

    private @Nullable String user;
    private transient @Nullable RouterApp app;
    private transient @Nullable Loads loads;

    private UiRouter(UI ui, FlowPort flow, Browser browser) {
        this.ui = ui;
        this.flow = flow;
        this.browser = browser;
        stage = new Stage(this);
    }

    public static UiRouter install(UI ui, FlowPort flow, Browser browser) {
        UiRouter router = new UiRouter(ui, flow, browser);
        ComponentUtil.setData(ui, UiRouter.class, router);
        ui.addDetachListener(event -> router.loadsIfAny().ifPresent(Loads::cancelAll));
        return router;
    }

    public static UiRouter of(UI ui) {
        UiRouter router = ComponentUtil.getData(ui, UiRouter.class);
        if (router == null) {
            throw new IllegalStateException(
                    "Typed Router has not been set up for this UI. In a test, make the UI through a"
                            + " VaadinService that runs its UI init listeners, as Karibu and Vaadin's browserless tests do.");
        }
        return router;
    }

    static String newId() {
        return Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
    }

    /** Puts something else in the place of the script. */
    public void setBrowser(Browser next) {
        browser = next;
        tookOver = false;
        if (!stage.blank) {
            takeOverBrowser();
        }
    }

    public RouterApp app() {
        if (app == null) {
            VaadinSession session = ui.getSession();
            app = session == null ? RouterApp.current() : RouterApp.of(session.getService());
        }
        return app;
    }

    public Loads loads() {
        if (loads == null) {
            loads = new Loads(this);
        }
        return loads;
    }

    public boolean isUsed() {
        return used;
    }

    /** Wakes the router, if this is the first use. */
    UiRouter use() {
        checkLock();
        if (!used) {
            used = true;
            arrivals.catchUp();
            LocaleWatcher.watch(ui, this::changed);
        }
        return this;
    }

    void takeOverBrowser() {
        if (!tookOver) {
            tookOver = true;
            browser.takeOver();
        }
    }

    /** Notes whether Flow's own last rendering is still within its round trip. */
    public void setFlowHasAnswered(boolean answered) {
        flowHasAnswered = answered;
    }

    void checkLock() {
        VaadinSession session = ui.getSession();
        if (session != null && !session.hasLock()) {
            throw new IllegalStateException("Typed Router needs the UI's lock. From another thread, call it inside"
                    + " ui.access(...), with @Push if the browser is to see the change at once.");
        }
    }

    /** Drops all that was kept or loaded for another user. */
    void checkUser() {
        String now = flow.user();
        if (now != null && !now.equals(user)) {
            if (user != null) {
                kept.clear();
                stage.mounts().forEach(mount -> mount.keptAs = null);
                loads().invalidate();
            }
            user = now;
        }
    }

    Instant now() {
        return app().settings().clock().instant();
    }

    /** Navigates for a view. One that has been left can still do so until the end of that round trip. */
    public void navigate(Mount mount, Address address, Move move, NavigationTrigger trigger) {
        Screen from = mount.isLive() ? mount.screen() : stage.top();
        AppUrl url = addresses.complete(address, from, move);
        AppUrl mask = addresses.mask(mount, move);
        if (mayMove(mount)) {
            takeOverBrowser();
            trips.start(Request.go(url, move, mask, trigger));
        }
    }

    boolean mayMove(Mount mount) {
        return ui.getSession() != null && (mount.isLive() || mount.leftIn == roundTrips.count());
    }

    int refresh(NavigationTrigger trigger, Request.Rebuild rebuild) {
        Screen top = stage.top();
        return trips.start(Request.of(top.address(), Request.Cause.REFRESH, addressBar.entryOf(top), trigger, rebuild));
    }

    void closeModal() {
        checkLock();
        Screen modal = stage.modal;
        if (modal != null && modal.opened) {
            addressBar.closeModal();
        } else if (modal != null) {
            trips.start(Request.go(stage.page.url(), Move.REPLACE, stage.page.mask, NavigationTrigger.UI_NAVIGATE));
        }
    }

    /** Returns how the URL was reached, which a view that is being built learns from its trip. */
    HistoryAction historyAction() {
        Trip trip = trips.current();
        if (stage.incoming == null || trip == null) {
            return addressBar.action();
        }
        if (trip.request.browserHasMoved()) {
            return HistoryAction.POP;
        }
        return trip.request.move().push() ? HistoryAction.PUSH : HistoryAction.REPLACE;
    }

    public NavigationStatus status() {
        return roundTrips.status();
    }

    /** Returns the loaders and mutations whose results the page is waiting for. */
    public List<Job> awaitedJobs() {
        return roundTrips.awaitedJobs();
    }

    /**
     * Tells whether access control can be asked on this thread. If not, a request follows, in which subscriptions are
     * looked at again.
     */
    public boolean canCheckAccessNow() {
        boolean can = !flow.controlsAccess() || roundTrips.isInRequest();
        if (!can) {
            roundTrips.wakeBrowser();
        }
        return can;
    }

    /** Something that a subscriber may have selected has changed. */
    void changed() {
        roundTrips.changed();
    }

    /** Returns the loads, unless no route of this UI has had a loader yet. */
    Optional<Loads> loadsIfAny() {
        return Optional.ofNullable(loads);
    }

    public boolean blocksUnload() {
        return blockers.blocksUnload();
    }

    /** Returns the screens that show, and the one that a trip is loading. */
    List<Screen> screensInUse() {
        Trip trip = trips.current();
        return trip == null
                ? stage.showing()
                : Stream.concat(stage.showing().stream(), Stream.of(trip.plan)).toList();
    }

    /** Runs the application's code, and gives what it throws to the session's error handler, as Flow does for a listener. */
    void guarded(Runnable code) {
        try {
            code.run();
        } catch (Throwable thrown) {
            report(thrown);
        }
    }

    void report(Throwable thrown) {
        VaadinSession session = ui.getSession();
        if (session == null) {
            LoggerFactory.getLogger(Navigator.class).error("A closed UI failed", thrown);
        } else {
            session.getErrorHandler().error(new ErrorEvent(thrown));
        }
    }
}
