package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.communication.PushMode;
import java.io.Serializable;
import java.time.Duration;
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
 * The router of one UI: it holds the parts together and ends each round trip. It does nothing until the application has
 * a route tree or makes a handle.
 */
public final class UiRouter implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final int MAX_PASSES = 50;
    private static final int FIRST_POLL_MILLIS = 50;
    private static final int SLOWEST_POLL_MILLIS = 500;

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
    final Titles titles = new Titles(this);

    /** Counts round trips. */
    long round;

    /** Whether the response to what Flow last rendered by itself has been sent. */
    boolean flowHasAnswered;

    private Browser browser;
    private boolean used;
    private boolean tookOver;
    private boolean scheduled;
    private boolean dirty;
    private int polls;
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
        ui.addDetachListener(event -> Optional.ofNullable(router.loads).ifPresent(Loads::cancelAll));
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
        return ui.getSession() != null && (mount.isLive() || mount.leftIn == round);
    }

    /** Makes sure that the browser hears back, as it shows a link that it has followed as pending until then. */
    public void answer() {
        addressBar.answer();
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
        if (submissions.anyRunning()) {
            return NavigationStatus.SUBMITTING;
        }
        Trip trip = trips.current();
        return (trip != null && trip.awaitsLoaders())
                        || runningLoads().findAny().isPresent()
                ? NavigationStatus.LOADING
                : NavigationStatus.IDLE;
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

    private Stream<Load> runningLoads() {
        return loads == null
                ? Stream.empty()
                : screensInUse().stream().flatMap(screen -> screen.data().running());
    }

    /** Returns what a worker thread runs to have its result pushed. Without push, the browser asks. */
    Runnable waker() {
        return pushes() ? ui.accessLater((SerializableRunnable) this::changed, () -> {}) : () -> {};
    }

    private boolean pushes() {
        return ui.getPushConfiguration().getPushMode() == PushMode.AUTOMATIC;
    }

    /** Runs the application's code, and gives what it throws to the session's error handler. */
    void guarded(Runnable code) {
        try {
            code.run();
        } catch (RuntimeException thrown) {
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

    /** Something that a subscriber may have selected has changed. */
    void changed() {
        dirty = true;
        schedule();
    }

    void schedule() {
        if (!scheduled && ui.getSession() != null) {
            scheduled = true;
            ui.beforeClientResponse(ui, context -> flush());
        }
    }

    /** Ends the round trip: loaders, then subscribers until they are content, then one write to the history. */
    private void flush() {
        try {
            int passes = 0;
            do {
                if (++passes > MAX_PASSES) {
                    report(new IllegalStateException(
                            "Subscribers keep changing what they subscribe to. They were stopped" + " after "
                                    + MAX_PASSES + " rounds, at " + stage.top().url()));
                    break;
                }
                dirty = false;
                guarded(this::settle);
                if (!dirty && !stage.blank) {
                    notifier.deliver();
                }
            } while (dirty);
        } finally {
            endRound();
        }
    }

    private void settle() {
        submissions.settle();
        writes.checkAccess();
        Trip trip = trips.current();
        if (trip != null && trip.awaitsLoaders()) {
            trips.resume(trip, null);
        }
        for (Screen screen : stage.blank ? List.<Screen>of() : stage.showing()) {
            if (stage.holds(screen)) {
                update(screen);
            }
        }
    }

    /** Brings a screen that shows up to date with its URL, or shows why that cannot be done. */
    void update(Screen screen) {
        try {
            for (Mount mount : screen.allMounts()) {
                if (!mount.standIn && (screen.error == null || !screen.target.isStock())) {
                    screen.search().requireValid(mount.searchTypes, mount.level());
                }
            }
            if (Loads.hasLoaders(screen)) {
                reload(screen);
            }
        } catch (Detour detour) {
            trips.divert(screen, detour);
        }
    }

    /** Runs the loaders whose inputs have changed, or whose results were lost with serialization. */
    private void reload(Screen screen) {
        checkUser();
        ScreenData data = screen.data();
        if (loads().isOutdated(screen) && flow.user() != null && !new Gatekeeper(screen).allowed()) {
            data.shown.clear();
            refresh(NavigationTrigger.PROGRAMMATIC, Request.Rebuild.NOTHING);
            return;
        }
        List<Load> before = List.copyOf(data.shown());
        loads().load(screen, data.wantedFor == null);
        if (!before.equals(List.copyOf(data.shown()))) {
            titles.refresh();
        }
    }

    private void endRound() {
        if (loads != null) {
            loads.cancelUnwanted(null);
        }
        boolean busy = status() != NavigationStatus.IDLE;
        polls = busy ? polls + 1 : 0;
        addressBar.send(browser, busy, busy ? wakeMillis() : -1);
        submissions.repeatedClick = false;
        round++;
        scheduled = false;
    }

    private int wakeMillis() {
        Trip trip = trips.current();
        Instant now = now();
        long deadline = Stream.concat(
                        Stream.ofNullable(trip == null ? null : trip.deadline()),
                        runningLoads().filter(load -> !load.job.isDone()).map(Load::deadline))
                .mapToLong(at -> Math.max(1, Duration.between(now, at).toMillis() + 1))
                .min()
                .orElse(Integer.MAX_VALUE);
        long wake = pushes()
                ? deadline
                : Math.min(deadline, Math.min(SLOWEST_POLL_MILLIS, (long) FIRST_POLL_MILLIS * polls));
        return wake >= Integer.MAX_VALUE ? -1 : (int) wake;
    }
}
