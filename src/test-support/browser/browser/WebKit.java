package browser;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.net.PortProber;
import org.openqa.selenium.remote.CommandPayload;
import org.openqa.selenium.remote.DriverCommand;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.Response;

/** WebKitGTK, which has no headless mode. Run the tests under {@code xvfb-run} on a machine with no display. */
final class WebKit extends Engine {

    private final Process server;
    private final RemoteWebDriver driver;

    WebKit() {
        try {
            int port = PortProber.findFreePort();
            ProcessBuilder command = new ProcessBuilder(
                            find("WEBKIT_DRIVER_BIN", "WebKitWebDriver").toString(),
                            "--host=127.0.0.1",
                            "--port=" + port)
                    .redirectErrorStream(true)
                    .redirectOutput(new File("target", "webkit.log"));
            command.environment().putAll(ENGLISH);
            server = command.start();
            PortProber.waitForPortUp(port, 30, TimeUnit.SECONDS);
            driver = new Driver(URI.create("http://127.0.0.1:" + port).toURL());
            driver.manage().window().setSize(new Dimension(1280, 900));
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
        try {
            super.quit();
        } finally {
            server.destroy();
        }
    }

    /** WebKit's own Back and Forward skip the entries that were made without a click, as most of the tests make them. */
    private static final class Driver extends RemoteWebDriver {

        Driver(URL address) {
            super(address, new ImmutableCapabilities("browserName", "MiniBrowser"), false);
        }

        @Override
        protected Response execute(CommandPayload command) {
            return super.execute(
                    switch (command.getName()) {
                        case DriverCommand.GO_BACK -> DriverCommand.EXECUTE_SCRIPT("history.back()", List.of());
                        case DriverCommand.GO_FORWARD -> DriverCommand.EXECUTE_SCRIPT("history.forward()", List.of());
                        default -> command;
                    });
        }
    }
}
