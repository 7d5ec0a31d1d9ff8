package org.vaadin.addons.typedrouter.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.route.internal.TableAccess;
import org.vaadin.addons.typedrouter.testkit.internal.Breaches;
import org.vaadin.addons.typedrouter.testkit.internal.ContractFile;
import org.vaadin.addons.typedrouter.testkit.internal.LiveRoutes;
import org.vaadin.addons.typedrouter.testkit.internal.RoutePromise;

/**
 * Keeps a refactoring from breaking bookmarks, or from opening a page to more users.
 *
 * <pre>{@code
 * UrlContract.assertKept(Path.of("src/test/resources/urls.txt"), RouteUrls.of(new ShopRoutes().routes()));
 * }</pre>
 *
 * <p>Run the test with {@code -Dtypedrouter.contract.update} to write the file, and check that in.
 */
public final class UrlContract {

    private static final String FLAG = "typedrouter.contract.update";

    private UrlContract() {}

    /**
     * Compares the routes with the file. It discovers all lazy routes. What has only been added passes.
     *
     * @throws AssertionError naming each old URL that would stop working or change its meaning, and each route that more users could open
     */
    public static void assertKept(Path file, RouteUrls urls) {
        LiveRoutes routes = new LiveRoutes(TableAccess.of(urls));
        List<RoutePromise> today = routes.promises();
        try {
            if (!System.getProperty(FLAG, "false").equalsIgnoreCase("false")) {
                Files.createDirectories(file.toAbsolutePath().getParent());
                Files.writeString(file, ContractFile.write(today));
                return;
            }
            if (!Files.exists(file)) {
                throw new AssertionError("There is no URL contract at " + file.toAbsolutePath()
                        + ". Run this test with -D" + FLAG + " to write it, and check it in.");
            }
            List<RoutePromise> promised = ContractFile.read(file);
            List<String> breaches = new Breaches(routes, today, promised).all();
            if (!breaches.isEmpty()) {
                throw new AssertionError(breaches.stream()
                        .collect(Collectors.joining(
                                "\n- ",
                                "The routes break the URL contract in " + file + ":\n- ",
                                "\nIf that is meant, run this test with -D" + FLAG + " to write the contract again.")));
            }
            if (!promised.equals(today)) {
                System.getLogger(UrlContract.class.getName())
                        .log(
                                System.Logger.Level.INFO,
                                () -> "The routes offer more than " + file + " protects. Run this test with -D" + FLAG
                                        + " to add that.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The URL contract " + file + " cannot be read or written", e);
        }
    }
}
