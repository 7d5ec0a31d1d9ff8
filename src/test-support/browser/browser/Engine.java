package browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The one browser that all tests of a JVM share, and what each make does in its own way. */
public abstract class Engine {

    /** For the browser's process. The pages' texts follow its language, and the tests expect English. */
    static final Map<String, String> ENGLISH = Map.of("LANGUAGE", "en_US", "LC_ALL", "en_US.UTF-8");

    private static Engine current;

    static {
        // And for the applications in this JVM: Flow gives it to each UI that has no translations.
        Locale.setDefault(Locale.US);
    }

    /** Only Chromium's driver can read the console. The other browsers' pages have to report their errors. */
    static boolean readsConsole() {
        return name().equals("chromium");
    }

    private static String name() {
        return System.getProperty("browser", "chromium");
    }

    /** Returns the one that the system property {@code browser} names: chromium, which is the default, firefox or webkit. */
    public static synchronized Engine current() {
        if (current == null) {
            String name = name();
            current = switch (name) {
                case "chromium" -> new Chromium();
                case "firefox" -> new Firefox();
                case "webkit" -> new WebKit();
                default ->
                    throw new IllegalArgumentException(
                            "The browser must be chromium, firefox or webkit, but is " + name);
            };
            Runtime.getRuntime().addShutdownHook(new Thread(current::quit));
        }
        return current;
    }

    public abstract RemoteWebDriver driver();

    void quit() {
        driver().quit();
    }

    /** Leaves one tab, with nothing of the last test in it. */
    void resetTab() {
        driver().switchTo().newWindow(WindowType.TAB);
        closeOtherTabs();
        driver().get(BlankPage.url());
        driver().manage().deleteAllCookies();
    }

    final void closeOtherTabs() {
        String kept = driver().getWindowHandle();
        for (String other : driver().getWindowHandles()) {
            if (!other.equals(kept)) {
                driver().switchTo().window(other).close();
            }
        }
        driver().switchTo().window(kept);
    }

    /** Types into the field that has focus. */
    void insertText(WebElement input, String text) {
        if (!text.isEmpty()) {
            input.sendKeys(text);
        }
    }

    /** Delays each of Vaadin's requests from the page that shows. */
    void delayRequests(Duration delay) {
        driver().executeScript("""
                const [delay] = arguments;
                const { send } = XMLHttpRequest.prototype;
                XMLHttpRequest.prototype.send = function (body) { setTimeout(() => send.call(this, body), delay); };
                """, delay.toMillis());
    }

    /** Returns the errors in the console since this was last asked. */
    List<String> consoleErrors() {
        return BlankPage.takeErrors();
    }

    static File find(String variable, String... names) {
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
