package org.vaadin.addons.typedrouter.testkit.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The access table as text: a line for each route, with the users who can open it. Files that users have checked in must stay readable. */
public final class AccessFile {

    private static final String FORMAT = "format 1";
    private static final String SEPARATOR = " |";
    private static final String HEADER = """
            # Each route of this application, and the kinds of user who can open it. A test compares the routes with this file.
            # To write it again, run that test with -Dtypedrouter.access.update.
            """;

    private AccessFile() {}

    public static void write(SortedMap<String, List<String>> table, Path file) throws IOException {
        StringBuilder out = new StringBuilder(HEADER + FORMAT + "\n\n");
        table.forEach((route, users) -> out.append((route + SEPARATOR + " " + String.join(" ", users)).strip())
                .append('\n'));
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, out);
    }

    /** Throws an {@link AssertionError} that names the line, if one cannot be read. */
    public static Map<String, List<String>> read(Path file) throws IOException {
        Map<String, List<String>> table = new TreeMap<>();
        List<String> lines = Files.readAllLines(file);
        boolean begun = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\uFEFF", "").strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (begun ? !readRow(line, table) : !line.equals(FORMAT)) {
                throw new AssertionError("Line " + (i + 1) + " of the access table " + file + " cannot be read as "
                        + FORMAT + ": " + line + ". Correct it, or take the file from version control again.");
            }
            begun = true;
        }
        return table;
    }

    /** A route that is there twice, as after a merge, could hide the wider of its rows from a reviewer. */
    private static boolean readRow(String line, Map<String, List<String>> table) {
        int end = line.lastIndexOf(SEPARATOR);
        if (end < 0) {
            return false;
        }
        List<String> users = Stream.of(line.substring(end + SEPARATOR.length()).split("\\s+", -1))
                .filter(user -> !user.isEmpty())
                .toList();
        return table.put(line.substring(0, end).strip(), users) == null;
    }
}
