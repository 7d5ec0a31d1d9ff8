package org.vaadin.addons.typedrouter.testkit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.testkit.internal.AccessFile;
import org.vaadin.addons.typedrouter.testkit.internal.AccessSurvey;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Who can open what. It asks access control, conditions and guards about every route, stock ones too, as each kind of user, and compares the
 * answers with a file. No loader runs and no view is built. Immutable.
 *
 * <pre>{@code
 * AccessTable.of(new Product(42))
 *         .withUser("visitor", () -> startAs(null))
 *         .withUser("admin", () -> startAs("ADMIN"))
 *         .assertKept(Path.of("src/test/resources/access.txt"));
 * }</pre>
 *
 * <p>Run the test with {@code -Dtypedrouter.access.update} to write the file, and check that in.
 */
public final class AccessTable {

    private static final String FLAG = "typedrouter.access.update";

    private final List<Destination> destinations;
    private final List<AppUrl> urls;
    private final Map<String, Runnable> users;

    private AccessTable(List<Destination> destinations, List<AppUrl> urls, Map<String, Runnable> users) {
        this.destinations = destinations;
        this.urls = urls;
        this.users = users;
    }

    /**
     * Starts a table.
     *
     * @param samples one for each route that needs path values, which the routes below it use too. Each further one gets a row of its own
     */
    public static AccessTable of(Destination... samples) {
        return new AccessTable(List.of(samples), List.of(), Map.of());
    }

    /** Adds a sample for a route that has no destination, such as {@code /invoices/7} for a {@code @Route} view. */
    public AccessTable withUrl(String sample) {
        List<AppUrl> all = new ArrayList<>(urls);
        all.add(AppUrl.parse(sample));
        return new AccessTable(destinations, all, users);
    }

    /**
     * Adds a kind of user.
     *
     * @param name one word, by which the file knows it
     * @param logIn makes a mocked UI the current one, with that user logged in
     */
    public AccessTable withUser(String name, Runnable logIn) {
        if (!name.matches("[\\p{L}\\p{N}_.-]+") || users.containsKey(name)) {
            throw new IllegalArgumentException(
                    "Each kind of user needs one word of its own as its name, and not \"" + name + "\"");
        }
        Map<String, Runnable> all = new LinkedHashMap<>(users);
        all.put(name, requireNonNull(logIn, "logIn"));
        return new AccessTable(destinations, urls, all);
    }

    /**
     * Compares the table with the file. A route that has gone or has become less open passes.
     *
     * @throws AssertionError naming each route that is new, has become more open, or lacks a sample
     */
    public void assertKept(Path file) {
        SortedMap<String, List<String>> today = survey();
        try {
            if (!System.getProperty(FLAG, "false").equalsIgnoreCase("false")) {
                AccessFile.write(today, file);
                return;
            }
            if (!Files.exists(file)) {
                throw new AssertionError("There is no access table at " + file.toAbsolutePath()
                        + ". Run this test with -D" + FLAG + " to write it, read it, and check it in.");
            }
            compare(AccessFile.read(file), today, file);
        } catch (IOException e) {
            throw new UncheckedIOException("The access table " + file + " cannot be read or written", e);
        }
    }

    private SortedMap<String, List<String>> survey() {
        if (users.isEmpty()) {
            throw new IllegalStateException("The table has no users. Add each kind with withUser(...)");
        }
        SortedMap<String, List<String>> table = new TreeMap<>();
        List<String> strangers = new ArrayList<>();
        users.forEach((name, logIn) -> {
            logIn.run();
            AccessSurvey survey = new AccessSurvey(destinations, urls);
            if (survey.isStranger()) {
                strangers.add(name);
            }
            survey.run()
                    .forEach((route, opens) -> table.computeIfAbsent(route, first -> new ArrayList<>())
                            .addAll(opens ? List.of(name) : List.of()));
        });
        if (strangers.size() > 1) {
            throw new AssertionError("Access control sees no logged-in user for any of " + strangers
                    + ", so the table would protect nothing. Give the mocked request its user.");
        }
        return table;
    }

    private static void compare(Map<String, List<String>> agreed, SortedMap<String, List<String>> today, Path file) {
        List<String> changes = new ArrayList<>();
        today.forEach((route, users) -> {
            List<String> before = agreed.get(route);
            if (before == null) {
                changes.add(route + " is new, and is open to " + describe(users) + ".");
            } else if (!before.containsAll(users)) {
                changes.add(
                        route + " was open to " + describe(before) + ", and would be open to " + describe(users) + ".");
            }
        });
        if (!changes.isEmpty()) {
            throw new AssertionError("More can be opened than " + file + " says:\n- " + String.join("\n- ", changes)
                    + "\nIf that is meant, run this test with -D" + FLAG + " to write the table again.");
        }
        if (!agreed.equals(today)) {
            System.getLogger(AccessTable.class.getName())
                    .log(
                            System.Logger.Level.INFO,
                            () -> "Less can be opened than " + file + " allows. Run this test with -D" + FLAG
                                    + " to keep it so.");
        }
    }

    private static String describe(List<String> users) {
        return users.isEmpty() ? "nobody" : String.join(", ", users);
    }
}
