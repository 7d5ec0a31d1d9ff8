package stock;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs an application in a JVM of its own, whose class path has none of the add-on's jars. */
public final class FlowAlone implements AutoCloseable {

    private final Process process;
    private final String baseUrl;

    /** @param application its main method prints its address */
    public FlowAlone(Class<?> application) throws IOException {
        assertThat(System.getProperty("java.class.path").split(File.pathSeparator))
                .anyMatch(FlowAlone::holdsAddOn);
        process = Apps.fork(application, entry -> !holdsAddOn(entry));
        CompletableFuture<String> address = new CompletableFuture<>();
        Thread reader = new Thread(() -> {
            process.inputReader().lines().forEach(line -> {
                if (!line.startsWith("http://") || !address.complete(line)) {
                    System.out.println("Flow alone: " + line);
                }
            });
            address.completeExceptionally(new IllegalStateException("The stock application has ended"));
        });
        reader.setDaemon(true);
        reader.start();
        baseUrl = address.orTimeout(3, TimeUnit.MINUTES).join();
    }

    private static boolean holdsAddOn(String entry) {
        try (URLClassLoader one =
                new URLClassLoader(new URL[] {Path.of(entry).toUri().toURL()}, null)) {
            return Stream.of("TypedRoutes", "spring/TypedRouterProperties", "testkit/RouterBrowser")
                    .anyMatch(name -> one.findResource("org/vaadin/addons/typedrouter/" + name + ".class") != null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String baseUrl() {
        return baseUrl;
    }

    @Override
    public void close() {
        process.destroy();
    }
}
