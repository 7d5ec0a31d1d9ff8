package browser;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium or Chrome. */
final class Chromium extends Engine {

    /** It warns that it lacks typed DevTools bindings, which no test uses. The field keeps the level from being lost. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;
    private boolean delayed;

    /** The script that clears storage, and the tab that has it. */
    private Map<String, Object> clearing;

    private String clearingIn;

    Chromium() {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(find("CHROMEDRIVER_BIN", "chromedriver"))
                .withEnvironment(ENGLISH)
                .build();
        driver = new ChromeDriver(service, options());
    }

    @Override
    public ChromeDriver driver() {
        return driver;
    }

    /** Unlike sendKeys, this can type emoji. */
    @Override
    void insertText(WebElement input, String text) {
        driver.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    @Override
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /**
     * Leaves one tab, with nothing of the last test in it. A new tab or {@code about:blank} would get a new process, which
     * has to compile Vaadin's bundle again, so the tab waits on a blank page of the same site.
     */
    @Override
    void resetTab() {
        closeOtherTabs();
        if (delayed) {
            delayRequests(Duration.ZERO);
            driver.executeCdpCommand("Network.disable", Map.of());
            delayed = false;
        }
        driver.get(BlankPage.url());
        driver.executeScript("window.name = ''");
        clearStorage();
        driver.executeCdpCommand("Page.resetNavigationHistory", Map.of());
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        // Or the pointer would hover over whatever the next page has where the last test clicked.
        driver.executeCdpCommand("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", 0, "y", 0));
    }

    /** Only a document can reach its origin's storage, so the first one of each origin in this test clears it. */
    private void clearStorage() {
        String tab = driver.getWindowHandle();
        if (tab.equals(clearingIn)) {
            driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", clearing);
        }
        clearingIn = tab;
        clearing = driver.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                if (origin !== 'null' && localStorage.test !== '%1$s') {
                  sessionStorage.clear();
                  localStorage.clear();
                  localStorage.test = '%1$s';
                }
                """.formatted(UUID.randomUUID())));
    }

    @Override
    void delayRequests(Duration delay) {
        delayed = true;
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of(
                        "offline",
                        false,
                        "latency",
                        delay.toMillis(),
                        "downloadThroughput",
                        -1,
                        "uploadThroughput",
                        -1));
    }

    private static ChromeOptions options() {
        ChromeOptions options = new ChromeOptions();
        options.setBinary(find("CHROME_BIN", "chromium", "chromium-browser", "google-chrome", "chrome"));
        options.addArguments(
                "--headless=new",
                "--window-size=1280,900",
                "--lang=en-US",
                "--accept-lang=en-US,en",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return options;
    }
}
