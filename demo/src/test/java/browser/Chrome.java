package browser;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The one headless browser that all tests of a JVM share. */
public final class Chrome {

    /** It warns that it lacks typed DevTools bindings, which no test uses. The field keeps the level from being lost. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver driver;
    private static String blankPage;
    private static boolean delayed;

    private Chrome() {}

    public static synchronized ChromeDriver driver() {
        if (driver == null) {
            SELENIUM_LOG.setLevel(Level.SEVERE);
            ChromeDriverService service = new ChromeDriverService.Builder()
                    .usingDriverExecutable(find("CHROMEDRIVER_BIN", "chromedriver"))
                    .build();
            driver = new ChromeDriver(service, options());
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    /**
     * Leaves one tab, with nothing of the last test in it. A new tab or {@code about:blank} would get a new process, which
     * has to compile Vaadin's bundle again, so the tab waits on a blank page of the same site.
     */
    static void resetTab() {
        String kept = driver().getWindowHandle();
        for (String other : driver.getWindowHandles()) {
            if (!other.equals(kept)) {
                driver.switchTo().window(other).close();
            }
        }
        driver.switchTo().window(kept);
        if (delayed) {
            delayRequests(Duration.ZERO);
            driver.executeCdpCommand("Network.disable", Map.of());
            delayed = false;
        }
        driver.get(blankPage());
        driver.executeScript("window.name = ''");
        driver.executeCdpCommand("Page.resetNavigationHistory", Map.of());
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        // Or the pointer would hover over whatever the next page has where the last test clicked.
        driver.executeCdpCommand("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", 0, "y", 0));
    }

    static void delayRequests(Duration delay) {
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

    private static String blankPage() {
        if (blankPage == null) {
            try {
                HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
                server.createContext("/", exchange -> {
                    exchange.getResponseHeaders().add("Content-Type", "text/html");

                    exchange.sendResponseHeaders(200, -1);
                    exchange.close();
                });
                server.start();
                blankPage = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return blankPage;
    }

    private static ChromeOptions options() {
        ChromeOptions options = new ChromeOptions();
        options.setBinary(find("CHROME_BIN", "chromium", "chromium-browser", "google-chrome", "chrome"));
        options.addArguments(
                "--headless=new",
                "--window-size=1280,900",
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

    private static File find(String variable, String... names) {
        String given = System.getenv(variable);
        if (given != null && !given.isBlank()) {
            return new File(given);
        }
        List<String> folders = List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        return Arrays.stream(names)
                .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "The browser tests need one of " + List.of(names) + " on the PATH, or its path in " + variable))
                .toFile();
    }
}
