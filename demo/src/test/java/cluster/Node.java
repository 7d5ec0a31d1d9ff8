package cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.support.ui.FluentWait;

/** The packaged demo in a process of its own, on a free port of the loopback address. */
final class Node implements AutoCloseable {
    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");

    private final Path log;
    private final Process process;

    Node(String name) throws IOException {
        log = Path.of("target", name + ".log");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Path.of("target", "demo.jar").toString(),
                        "--server.address=127.0.0.1",
                        "--server.port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits until it takes requests, and returns its root. */
    String baseUrl() {
        return new FluentWait<>(process)
                .withTimeout(Duration.ofMinutes(3))
                .withMessage("the demo to start; see " + log)
                .until(running -> {
                    Matcher port = STARTED.matcher(output());
                    assertThat(running.isAlive()).as(this::output).isTrue();
                    return port.find() ? "http://127.0.0.1:" + port.group(1) : null;
                });
    }

    private String output() {
        try {
            return Files.readString(log, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends it as a crash would, with no chance to save its sessions. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
