package browser;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.FluentWait;

/** Headless Firefox. Debian has no geckodriver, so it is driven through its own protocol. */
final class Firefox extends Engine {

    /** With port 0 it picks a free one and writes that into the profile. With no DNS it reaches no other host. */
    private static final String PREFERENCES = """
            user_pref("marionette.port", 0);
            user_pref("intl.accept_languages", "en-US, en");
            user_pref("network.dns.disabled", true);
            """;

    private final Process process;
    private final RemoteWebDriver driver;

    Firefox() {
        try {
            Path profile =
                    Files.createTempDirectory(Path.of("target"), "firefox").toAbsolutePath();
            Files.writeString(profile.resolve("user.js"), PREFERENCES);
            process = new ProcessBuilder(
                            find("FIREFOX_BIN", "firefox-esr", "firefox").toString(),
                            "--headless",
                            "--marionette",
                            "--no-remote",
                            "--width=1280",
                            "--height=900",
                            "--profile",
                            profile.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(new File("target", "firefox.log"))
                    .start();
            File portFile = profile.resolve("MarionetteActivePort").toFile();
            new FluentWait<>(portFile)
                    .withTimeout(Duration.ofMinutes(1))
                    .withMessage("Firefox to start; see target/firefox.log")
                    .until(file -> file.length() > 0);
            int port = Integer.parseInt(Files.readString(portFile.toPath()).strip());
            driver = new RemoteWebDriver(new Marionette(port), new ImmutableCapabilities());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public RemoteWebDriver driver() {
        return driver;
    }

    @Override
    void quit() {
        process.destroy();
    }
}
