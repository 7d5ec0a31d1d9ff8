package browser;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.net.PortProber;
import org.openqa.selenium.remote.RemoteWebDriver;

/** WebKitGTK, which has no headless mode. Run the tests under {@code xvfb-run} on a machine with no display. */
final class WebKit extends Engine {

    private final Process server;
    private final RemoteWebDriver driver;

    WebKit() {
        try {
            int port = PortProber.findFreePort();
            server = new ProcessBuilder(
                            find("WEBKIT_DRIVER_BIN", "WebKitWebDriver").toString(),
                            "--host=127.0.0.1",
                            "--port=" + port)
                    .redirectErrorStream(true)
                    .redirectOutput(new File("target", "webkit.log"))
                    .start();
            PortProber.waitForPortUp(port, 30, TimeUnit.SECONDS);
            driver = new RemoteWebDriver(
                    URI.create("http://127.0.0.1:" + port).toURL(),
                    new ImmutableCapabilities("browserName", "MiniBrowser"),
                    false);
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
}
