package org.vaadin.addons.typedrouter.testkit;

import com.vaadin.flow.component.UI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Arrival;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.MemoryBrowser;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A browser's history in memory, for tests that mock Vaadin with Karibu or Vaadin's browserless test.
 *
 * <pre>{@code
 * MemoryHistory history = MemoryHistory.open("/products?page=2");
 * nextPage.click();
 * history.back();
 * assertEquals("/products?page=2", history.url());
 * }</pre>
 *
 * <p>Each method first ends the round trip, as the response to a request would: subscribers are told and the history is
 * written. Debouncing, scrolling and focus need a real browser.
 *
 * <p>The methods that read the history, and {@link RouterAssertions}, also wait for loaders and mutations that are
 * running. The methods that move do not, so a test can look at a pending view.
 */
public final class MemoryHistory {

    private static final Duration POLL = Duration.ofMillis(2);

    private final MemoryBrowser script;
    private UI ui;
    private UiRouter router;
    private Duration patience = Duration.ofSeconds(5);

    /** What was still running when patience ran out. A test may be holding it on purpose. */
    private @Nullable List<Job> givenUp;

    private MemoryHistory(AppUrl start) {
        script = new MemoryBrowser(start, Integer.MAX_VALUE);
        ui = currentUi();
        router = UiRouter.of(ui);
    }

    /**
     * Opens a URL in the current UI, as if it had been typed in.
     *
     * @param url such as {@code /products?page=2#top}
     */
    public static MemoryHistory open(String url) {
        MemoryHistory history = new MemoryHistory(AppUrl.parse(url));
        history.load();
        return history;
    }

    /** Follows an ordinary link to a URL. */
    public void follow(String url) {
        roundTrip();
        // A router link's URL would be taken for a routed one, and this is a public one.
        receive(script.message(
                BrowserMessage.Kind.LINK, AppUrl.parse(url), !router.app().rewrites()));
    }

    /** Presses Back. */
    public void back() {
        go(-1);
    }

    /** Presses Forward. */
    public void forward() {
        go(1);
    }

    /**
     * Moves by a number of entries.
     *
     * @throws IllegalStateException if there is no such entry
     */
    public void go(int steps) {
        roundTrip();
        if (!script.canGo(steps)) {
            throw new IllegalStateException(
                    "Cannot go " + steps + " from entry " + script.index() + " of " + entries());
        }
        pop(steps);
    }

    /**
     * Reloads the current entry.
     *
     * @param newUi makes a new UI the current one, as {@code MockVaadin::setup} can
     */
    public void reload(Runnable newUi) {
        roundTrip();
        newUi.run();
        ui = currentUi();
        router = UiRouter.of(ui);
        new Arrival(true, false, "", false, false, List.of()).keepIn(ui);
        load();
    }

    /** Returns what the address bar shows, such as {@code /products?page=2}. */
    public String url() {
        awaitResults();
        return script.url().toString();
    }

    /** Returns the URLs of all entries, oldest first. */
    public List<String> entries() {
        awaitResults();
        return script.urls().stream().map(AppUrl::toString).toList();
    }

    /** Returns the position of the current entry in {@link #entries()}. */
    public int index() {
        awaitResults();
        return script.index();
    }

    /** Ends the round trip. If loaders or a mutation are running, it also asks for their results, as the script does. */
    public void roundTrip() {
        // A push may have asked for a request since the last one.
        carryOutCommands();
        if (script.isBusy()) {
            router.fromBrowser().receive(script.message(BrowserMessage.Kind.TICK, script.url(), true));
        }
        ui.getSession().getService().runPendingAccessTasks(ui.getSession());
        ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
        carryOutCommands();
    }

    private void carryOutCommands() {
        int go = script.applyCommands(0);
        if (go != 0 && script.canGo(go)) {
            pop(go);
        }
    }

    /**
     * Waits until no loader or mutation is running and their results show.
     *
     * @throws AssertionError if that takes longer than the {@linkplain #setPatience patience}
     */
    public void awaitIdle() {
        givenUp = null;
        awaitResults();
        if (script.isBusy()) {
            throw new AssertionError(
                    "A loader or a mutation is still running after " + patience.toMillis() + " ms, at " + script.url());
        }
    }

    /**
     * Sets how long to wait for loaders and mutations, by default 5 seconds. After that a test sees the page as it is.
     * Use zero where the test runs them itself, with an executor of its own.
     */
    public void setPatience(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("The patience must not be negative, but is " + time);
        }
        patience = time;
    }

    void awaitResults() {
        long start = System.nanoTime();
        roundTrip();
        while (script.isBusy() && !router.awaitedJobs().equals(givenUp)) {
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(patience) >= 0) {
                givenUp = router.awaitedJobs();
                return;
            }
            LockSupport.parkNanos(POLL.toNanos());
            roundTrip();
        }
        givenUp = script.isBusy() ? givenUp : null;
    }

    private void pop(int steps) {
        receive(script.go(steps));
    }

    private void receive(BrowserMessage message) {

        router.fromBrowser().receive(message);
        roundTrip();
    }

    private void load() {
        script.load();
        router.setBrowser(script);
        AppUrl url = script.url();
        router.fromBrowser().open(script.message(BrowserMessage.Kind.HELLO, url, true));
        roundTrip();
    }

    private static UI currentUi() {
        UI ui = UI.getCurrent();
        if (ui == null) {
            throw new IllegalStateException(
                    "There is no current UI. Set up Karibu or Vaadin's browserless test first.");
        }
        return ui;
    }
}
