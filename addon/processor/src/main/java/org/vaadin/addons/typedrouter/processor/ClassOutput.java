package org.vaadin.addons.typedrouter.processor;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The folder of compiled classes. An incremental build hands the compiler only the files that have changed, so the other routes are
 * found here. An index of them would not do, as an IDE deletes what a processor has written before it compiles again.
 */
final class ClassOutput {

    private static final String SERVICES = "META-INF/services/" + Mirrors.ROOT + "TypedRoutes$Generated";
    private static final String SUFFIX = ".class";
    private static final List<String> MARKS = List.of("/typedrouter/route/TypedRoute", "/typedrouter/schema/UrlCodec");

    private final Filer filer;
    private final @Nullable Path root;
    private final List<String> users = new ArrayList<>();

    ClassOutput(Filer filer) throws IOException {
        this.filer = filer;
        Path services = fileOf(StandardLocation.CLASS_OUTPUT, SERVICES);
        root = services == null ? null : services.resolve("../../..").normalize();
        if (root != null && Files.isDirectory(root)) {
            scan(root);
        }
    }

    private @Nullable Path fileOf(StandardLocation location, String name) {
        URI uri = uriOf(location, name);
        return uri != null && "file".equals(uri.getScheme()) ? Path.of(uri) : null;
    }

    private @Nullable URI uriOf(StandardLocation location, String name) {
        try {
            return filer.getResource(location, "", name).toUri();
        } catch (IOException | IllegalArgumentException notThere) {
            return null;
        }
    }

    private void scan(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(SUFFIX) && Files.isRegularFile(each))
                    .toList()) {
                if (MARKS.stream().anyMatch(Files.readString(file, StandardCharsets.ISO_8859_1)::contains)) {
                    String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
                    users.add(name.substring(0, name.length() - SUFFIX.length()).replace('$', '.'));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns the names of the classes from earlier builds that may have a route or be a codec. */
    List<String> usersOfTheRouter() {
        return users;
    }

    /**
     * Tells whether a class that the compiler offers has been read from its class file, and so lacks {@code @SuppressWarnings} and some
     * annotations of types. Gradle offers the unchanged classes too, having deleted the files of those that it compiles.
     */
    boolean isOnlyOfferedAgain(String binaryName) {
        return filer.getClass().getName().startsWith("org.gradle.")
                && root != null
                && Files.exists(root.resolve(binaryName.replace('.', '/') + SUFFIX));
    }

    /** Tells whether another module has a class of this name, as the main classes do when the tests are compiled. */
    boolean isTakenElsewhere(String className) {
        URI found = uriOf(StandardLocation.CLASS_PATH, className.replace('.', '/') + SUFFIX);
        return found != null
                && !(root != null
                        && "file".equals(found.getScheme())
                        && Path.of(found).normalize().startsWith(root));
    }

    /** Names the generated class in the service file, in place of the one from the last build. */
    void register(@Nullable String className) throws IOException {
        if (className != null || (root != null && Files.exists(root.resolve(SERVICES)))) {
            try (OutputStream out = filer.createResource(StandardLocation.CLASS_OUTPUT, "", SERVICES)
                    .openOutputStream()) {
                out.write((className == null ? "" : className + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
