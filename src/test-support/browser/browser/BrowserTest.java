package browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.FluentWait;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

/** Gives each test a tab with no history and no cookies, and fails it if it leaves errors in the browser's console. */
public abstract class BrowserTest {

    /** The key that selects all with A, and opens a link in a new tab. */
    protected static final Keys COMMAND_KEY =
            System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;

    /** Defines {@code underWay} for a script: whether an animation is running, and will end. */
    private static final String UNDER_WAY =
            "const underWay = ({ playState, effect }) => playState === 'running' && effect.getTiming().iterations !== Infinity;";

    private final Engine engine = Engine.current();
    protected final RemoteWebDriver driver = engine.driver();
    protected RouterBrowser browser;

    private final List<String> expectedErrors = new ArrayList<>(List.of("/favicon.ico"));

    @RegisterExtension
    final AfterTestExecutionCallback screenshotOnFailure = context -> {
        if (context.getExecutionException().isPresent()) {
            screenshot(getClass().getSimpleName() + "."
                    + context.getRequiredTestMethod().getName());
        }
    };

    /** Returns the root of the application under test, usually from {@link Apps#baseUrl}. */
    protected abstract String baseUrl();

    @BeforeEach
    protected final void resetTab() {
        browser = new RouterBrowser(driver, baseUrl());
        engine.resetTab();
        engine.consoleErrors();
    }

    @AfterEach
    protected final void checkConsole() {
        List<String> unexpected = engine.consoleErrors().stream()
                .filter(error -> expectedErrors.stream().noneMatch(error::contains))
                .toList();
        assertEquals(List.of(), unexpected, "Errors in the browser's console");
    }

    /** Lets this test leave console errors that contain the text. */
    protected final void allowConsoleError(String text) {
        expectedErrors.add(text);
    }

    /** Lets the document of a URL have the status 404, which browsers log as an error. */
    protected final void allowNotFound(String url) {
        allowConsoleError(url + " - Failed to load resource: the server responded with a status of 404");
    }

    /** Waits for an element to exist. */
    protected final WebElement find(String css) {
        return waiting("an element " + css)
                .until(ignored -> driver.findElements(By.cssSelector(css)).stream()
                        .findFirst()
                        .orElse(null));
    }

    protected final boolean exists(String css) {
        return !driver.findElements(By.cssSelector(css)).isEmpty();
    }

    /** Clicks with the mouse once the element has come to rest, and waits until the page is idle. */
    protected final void click(String css) {
        // The driver cannot scroll what scrolls in a shadow root, as an AppLayout's content does.
        js(
                "if (arguments[0].getBoundingClientRect().bottom > innerHeight) arguments[0].scrollIntoView({ block: 'nearest' })",
                find(css));
        waiting(css + " to come to rest").until(ignored -> !isAnimated(css));
        find(css).click();
        browser.waitUntilIdle();
    }

    /** A notification, for one, counts as displayed while it is still sliding in from outside the window. */
    private boolean isAnimated(String css) {
        return Boolean.TRUE.equals(js(UNDER_WAY + """
                for (let node = document.querySelector(arguments[0]); node; node = node.assignedSlot ?? node.parentNode ?? node.host) {
                  if (node instanceof Element && node.getAnimations().some(underWay)) return true;
                }
                return false;
                """, css));
    }

    /** Replaces the text of an input or a Vaadin field. It sends no Enter and does not wait for a lazy field. */
    protected final void type(String css, String text) {
        WebElement input = (WebElement) js("return arguments[0].inputElement ?? arguments[0]", find(css));
        input.sendKeys(Keys.chord(COMMAND_KEY, "a"), Keys.DELETE);
        engine.insertText(input, text);
        browser.waitUntilIdle();
    }

    /** Returns an element's text content, with its white space as it is. */
    protected final String text(String css) {
        return find(css).getDomProperty("textContent");
    }

    /** Returns a field's value. */
    protected final String value(String css) {
        return find(css).getDomProperty("value");
    }

    /** Returns the {@code data-view} names of what is showing, in document order. */
    protected final List<String> views() {
        Object names = js("""
                return [...document.querySelectorAll('[data-view]')]
                  .filter((view) => view.checkVisibility() || [...view.children].some((child) => child.checkVisibility()))
                  .map((view) => view.dataset.view)
                """);
        return ((List<?>) names).stream().map(String::valueOf).toList();
    }

    protected final Object js(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    protected final void await(BooleanSupplier condition) {
        waiting("a condition").until(ignored -> condition.getAsBoolean());
    }

    /** WebKitGTK's browser for automation loads such a link as a new document in the same tab. */
    protected final boolean controlClickOpensATab() {
        return !(engine instanceof WebKit);
    }

    /** Delays each request of this tab. */
    protected final void latency(Duration delay) {
        engine.delayRequests(delay);
    }

    /**
     * Keeps Vaadin's requests from this page back until {@link #releaseRequests()}. When it returns, none is on its way.
     */
    protected final void holdRequests() {
        js("""
                const { send } = XMLHttpRequest.prototype;
                window.held = [];
                XMLHttpRequest.prototype.send = function (body) { held.push(() => send.call(this, body)); };
                window.release = () => {
                  XMLHttpRequest.prototype.send = send;
                  for (const request of held) request();
                };
                """);
        await(
                () -> (Boolean)
                        js(
                                "return held.length > 0 || !Object.values(Vaadin.Flow.clients).some((client) => client.getByNodeId && (client.flowIsBusy ?? client.isActive)())"));
    }

    protected final void awaitHeldRequest() {
        await(() -> (Boolean) js("return held.length > 0"));
    }

    protected final void releaseRequests() {
        js("release()");
    }

    /** Stops the page's {@code Date.now()}, by which the script limits its rate and its patience. Timers go on. */
    protected final void stopClock() {
        js(
                "const { now } = Date, stopped = now(); Date.now = () => stopped; window.startClock = () => (Date.now = now)");
    }

    protected final void startClock() {
        js("startClock()");
    }

    /** Saves a picture of the page in target/screenshots. */
    protected final void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    private FluentWait<RemoteWebDriver> waiting(String what) {
        // Asking often takes the processor from the page, so a long wait asks less often.
        AtomicLong polls = new AtomicLong();
        return new FluentWait<>(
                        driver,
                        Clock.systemUTC(),
                        poll -> Thread.sleep(poll.toMillis() * Math.min(8, polls.incrementAndGet())))
                .withTimeout(Duration.ofSeconds(10))
                .pollingEvery(Duration.ofMillis(10))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + " at " + browser.url() + " with the views " + views());
    }

    /** Sends a command of Chromium's DevTools, which the other browsers lack. */
    protected final Map<String, Object> devTools(String command, Map<String, Object> parameters) {
        return ((HasCdp) driver).executeCdpCommand(command, parameters);
    }

    /** Returns what axe has against a part of the page, as the rule and the element. */
    protected final List<?> accessibilityFaults(String css) throws IOException {
        // Text that is fading in has too little contrast.
        await(
                () -> (Boolean)
                        js(
                                UNDER_WAY
                                        + "return !document.querySelector('[opening], [closing]') && !document.getAnimations().some(underWay)"));
        try (InputStream axe = BrowserTest.class.getResourceAsStream("/axe.min.js")) {
            js(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
        }
        return (List<?>) driver.executeAsyncScript("""
                const [css, done] = arguments;
                axe.run(css).then(
                  ({ violations }) => done(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))),
                  (error) => done([`axe did not run: ${error}`]));
                """, css);
    }
}
