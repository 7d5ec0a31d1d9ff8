package org.vaadin.addons.typedrouter.testkit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriver;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteUrls;

/**
 * Drives an application through any Selenium {@link WebDriver}. Each move returns when the page has come to rest.
 *
 * <pre>{@code
 * RouterBrowser browser = new RouterBrowser(driver, "http://localhost:8080");
 * browser.open("/products?page=2");
 * driver.findElement(By.id("next-page")).click();
 * browser.waitForUrl("/products?page=3");
 * browser.back();
 * }</pre>
 *
 * <p>A wait that lasts longer than the timeout, 20 seconds by default, throws a {@link TimeoutException}.
 */
public final class RouterBrowser {

    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);
    private static final Duration POLL = Duration.ofMillis(10);

    /** Asking often takes the processor from the page that is being waited for, so a long wait asks less often. */
    private static final Duration SLOWEST_POLL = Duration.ofMillis(80);

    /** An observer, because the browser's own list of requests stops at 250. */
    private static final String COUNT_REQUESTS = """
            if (!window.typedRouterRequests) {
              let count = 0;
              const add = (entries) => (count += entries.filter((e) => /[?&]v-r=uidl/.test(e.name)).length);
              const observer = new PerformanceObserver((list) => add(list.getEntries()));
              observer.observe({ type: 'resource', buffered: true });
              window.typedRouterRequests = () => add(observer.takeRecords());
            }
            """;

    private static final String IS_IDLE = COUNT_REQUESTS + """
            const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
            return document.readyState === 'complete'
              && clients.some((client) => client.getByNodeId)
              && !clients.some((client) => client.isActive())
              && !document.documentElement.dataset.routeTransition;
            """;

    /** The router keeps popstate to itself, but each move gives {@code history.state} a new identity. */
    private static final String MARK =
            "window.typedRouterMark = { id: arguments[0], state: history.state, href: location.href }";

    private static final String HAS_MOVED = """
            const mark = window.typedRouterMark;
            return mark?.id !== arguments[0] || mark.state !== history.state || mark.href !== location.href;
            """;

    private final WebDriver driver;
    private final JavascriptExecutor scripts;
    private final String baseUrl;
    private final @Nullable RouteUrls urls;
    private final Duration timeout;

    /**
     * Makes a browser for an application.
     *
     * @param baseUrl the application's root with its context path, such as {@code http://localhost:8080/shop}
     */
    public RouterBrowser(WebDriver driver, String baseUrl) {
        this(driver, baseUrl, null, DEFAULT_TIMEOUT);
    }

    /** Makes a browser that also takes the destinations of these routes. */
    public RouterBrowser(WebDriver driver, String baseUrl, RouteUrls urls) {
        this(driver, baseUrl, requireNonNull(urls, "urls"), DEFAULT_TIMEOUT);
    }

    private RouterBrowser(WebDriver driver, String baseUrl, @Nullable RouteUrls urls, Duration timeout) {
        if (!(driver instanceof JavascriptExecutor executor)) {
            throw new IllegalArgumentException("The driver must be able to run JavaScript, but is " + driver);
        }
        this.driver = driver;
        this.scripts = executor;
        this.baseUrl = baseUrl.endsWith("/") ? baseUrl.substring(0, baseUrl.length() - 1) : baseUrl;
        this.urls = urls;
        this.timeout = timeout;
    }

    /** Returns a copy that gives up waiting after this time. */
    public RouterBrowser withTimeout(Duration timeout) {
        return new RouterBrowser(driver, baseUrl, urls, requireNonNull(timeout, "timeout"));
    }

    /**
     * Opens a URL as if it had been typed in.
     *
     * @param url such as {@code /products?page=2#top}
     */
    public void open(String url) {
        if (!url.startsWith("/")) {
            throw new IllegalArgumentException("The URL must start with a slash, but is " + url);
        }
        driver.get(baseUrl + url);
        waitUntilIdle();
    }

    /**
     * Opens a destination as if its URL had been typed in.
     *
     * @throws IllegalStateException if this browser was made without {@link RouteUrls}
     */
    public void open(Destination destination) {
        open(urlOf(destination));
    }

    /** Presses Back. It times out if there is no earlier entry. */
    public void back() {
        move("Back", driver.navigate()::back);
    }

    /** Presses Forward. It times out if there is no later entry. */
    public void forward() {
        move("Forward", driver.navigate()::forward);
    }

    /** Reloads the page. */
    public void reload() {
        move("Reload", driver.navigate()::refresh);
    }

    /** Returns the address, such as {@code /products?page=2#top}, or all of it if it is outside the application. */
    public String url() {
        String href = String.valueOf(scripts.executeScript("return location.href"));
        return href.startsWith(baseUrl + "/") ? href.substring(baseUrl.length()) : href;
    }

    /** Returns the number of entries in the tab's history. Browsers keep about 50 at most. */
    public int historyLength() {
        return number("return history.length");
    }

    /** Returns how many round trips Vaadin has finished since the page was loaded. Heartbeats and push do not count. */
    public int requestCount() {
        return number(COUNT_REQUESTS + "return window.typedRouterRequests()");
    }

    /**
     * Waits until no request, history write, deferred loader, mutation or view transition is outstanding. It does not
     * wait for a field that has yet to send its value; use {@link #waitForUrl(String)} after typing.
     */
    public void waitUntilIdle() {
        // Twice, because one step often hands over to the next through a timer.
        waitFor(() -> holds(IS_IDLE) && pause(0) && holds(IS_IDLE), () -> "Vaadin did not become idle at " + url());
    }

    /** Waits until {@link #url()} is this, and then until the page is idle. */
    public void waitForUrl(String url) {
        waitFor(() -> url().equals(url), () -> "Expected the URL " + url + " but it is " + url());
        waitUntilIdle();
    }

    /**
     * Waits until {@link #url()} is that of a destination, and then until the page is idle.
     *
     * @throws IllegalStateException if this browser was made without {@link RouteUrls}
     */
    public void waitForUrl(Destination destination) {
        waitForUrl(urlOf(destination));
    }

    private void move(String button, Runnable press) {
        String id = UUID.randomUUID().toString();
        scripts.executeScript(MARK, id);
        press.run();
        waitFor(() -> holds(HAS_MOVED, id), () -> button + " led nowhere from " + url());
        if (url().startsWith("/")) {
            waitUntilIdle();
        }
    }

    private String urlOf(Destination destination) {
        if (urls == null) {
            throw new IllegalStateException("To use destinations, give RouteUrls to RouterBrowser's constructor");
        }
        return urls.urlOf(destination).toString();
    }

    private boolean holds(String script, Object... arguments) {
        return Boolean.TRUE.equals(scripts.executeScript(script, arguments));
    }

    private int number(String script) {
        return ((Number) requireNonNull(scripts.executeScript(script))).intValue();
    }

    private void waitFor(BooleanSupplier condition, Supplier<String> complaint) {
        long start = System.nanoTime();
        JavascriptException last = null;
        do {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (JavascriptException e) {
                // The page was replaced while the script ran.
                last = e;
            }
        } while (pause(System.nanoTime() - start) && System.nanoTime() - start < timeout.toNanos());
        throw new TimeoutException(complaint.get(), last);
    }

    /** Returns false if the thread has been interrupted. */
    private static boolean pause(long nanosWaited) {
        LockSupport.parkNanos(Math.min(SLOWEST_POLL.toNanos(), POLL.toNanos() + nanosWaited / 4));
        return !Thread.currentThread().isInterrupted();
    }
}
