package org.vaadin.addons.typedrouter.testkit.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;

/** The contract as text: a line for each route, and an indented line for each fact about it. Files that users have checked in must stay readable. */
public final class ContractFile {

    private static final String FORMAT = "format 1";
    private static final String HEADER = """
            # The URLs that this application promises to keep, and who may open them. A test compares the routes with this file.
            # To write it again, run that test with -Dtypedrouter.contract.update.
            # "reads" lists examples and limits, in which x{3} stands for xxx.
            """;
    private static final Pattern REPEATED = Pattern.compile("x\\{(\\d{1,4})}");

    private ContractFile() {}

    public static String write(List<RoutePromise> routes) {
        StringBuilder out = new StringBuilder(HEADER + FORMAT + "\n");
        for (RoutePromise route : routes) {
            out.append("\n")
                    .append(route.redirects() ? "redirect " : "route ")
                    .append(route.pattern())
                    .append("\n");
            Stream.of(
                            Stream.of(route.page())
                                    .filter(page -> !page.isEmpty())
                                    .map(page -> "shows " + page),
                            Stream.of("access anyone")
                                    .filter(unused -> route.access().isEmpty() && !route.redirects()),
                            route.access().stream().map(rule -> "access " + write(rule)),
                            route.outlets().entrySet().stream()
                                    .map(outlet -> "outlet " + encode(outlet.getKey()) + " "
                                            + outlet.getValue().stream()
                                                    .map(ContractFile::write)
                                                    .findFirst()
                                                    .orElse("anyone")),
                            route.guards().stream().map(guard -> "guard " + guard),
                            route.path().stream().map(value -> "path " + write(value)),
                            route.keys().stream().map(value -> "key " + write(value)))
                    .flatMap(Function.identity())
                    .forEach(line -> out.append("  ").append(line).append("\n"));
        }
        return out.toString();
    }

    private static String write(AccessRule rule) {
        return (rule.kind().name().toLowerCase(Locale.ROOT) + " " + join(rule.roles())).strip();
    }

    private static String write(ValuePromise value) {
        return encode(value.name()) + " type=" + encode(value.type())
                + (value.isList() ? " list=" + encode(value.separator()) : "")
                + (value.defaults().isEmpty() ? "" : " default=" + join(value.defaults()))
                + (value.keepsDefault() ? " default-in-url" : "")
                + (value.examples().isEmpty() ? "" : " reads=" + join(value.examples()));
    }

    private static String join(List<String> texts) {
        return texts.stream().map(ContractFile::encode).collect(Collectors.joining(","));
    }

    private static String encode(String text) {
        return text.matches("x{4,9999}")
                ? "x{" + text.length() + "}"
                : URLEncoder.encode(text, StandardCharsets.UTF_8)
                        .replace("%3A", ":")
                        .replace("%2F", "/");
    }

    /** Throws an {@link AssertionError} that names the line, if one cannot be read. */
    public static List<RoutePromise> read(Path file) throws IOException {
        List<RoutePromise> routes = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);
        boolean begun = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\uFEFF", "").strip();
            try {
                if (line.isEmpty() || line.startsWith("#")) {
                    continue;
                }
                if (begun) {
                    readLine(line, routes);
                } else if (!line.equals(FORMAT)) {
                    throw new IllegalArgumentException("This release reads only " + FORMAT);
                }
                begun = true;
            } catch (RuntimeException e) {
                throw new AssertionError(
                        "Line " + (i + 1) + " of the URL contract " + file + " cannot be read: " + line
                                + ". Correct it, or take the file from version control again.",
                        e);
            }
        }
        if (!begun) {
            throw new AssertionError("The URL contract " + file
                    + " is empty, and so protects nothing. Delete it, and run the test again.");
        }
        return routes;
    }

    private static void readLine(String line, List<RoutePromise> routes) {
        List<String> words = List.of(line.split(" +"));
        String kind = words.get(0);
        if (kind.equals("route") || kind.equals("redirect")) {
            routes.add(new RoutePromise(
                    "/" + RoutePattern.parse(line.substring(kind.length() + 1).strip()),
                    "",
                    kind.equals("redirect"),
                    new ArrayList<>(),
                    new TreeMap<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>()));
            return;
        }
        RoutePromise route = routes.get(routes.size() - 1);
        switch (kind) {
            case "shows" ->
                routes.set(
                        routes.size() - 1,
                        new RoutePromise(
                                route.pattern(),
                                words.get(1),
                                route.redirects(),
                                route.access(),
                                route.outlets(),
                                route.guards(),
                                route.path(),
                                route.keys()));
            case "access" -> route.access().addAll(readAccess(words.subList(1, words.size())));
            case "outlet" -> route.outlets().put(decode(words.get(1)), readAccess(words.subList(2, words.size())));
            case "guard" -> route.guards().add(words.get(1));
            case "path" -> route.path().add(readValue(words));
            case "key" -> route.keys().add(readValue(words));
            default -> throw new IllegalArgumentException("No line starts with " + kind);
        }
    }

    private static List<AccessRule> readAccess(List<String> words) {
        return words.get(0).equals("anyone")
                ? List.of()
                : List.of(new AccessRule(
                        AccessRule.Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
                        split(words.size() > 1 ? words.get(1) : null)));
    }

    private static ValuePromise readValue(List<String> words) {
        Map<String, String> parts = words.stream()
                .skip(2)
                .map(word -> word.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair.length > 1 ? pair[1] : ""));
        if (!Set.of("type", "list", "default", "default-in-url", "reads").containsAll(parts.keySet())) {
            throw new IllegalArgumentException("One of " + parts.keySet() + " is not known");
        }
        return new ValuePromise(
                decode(words.get(1)),
                decode(requireNonNull(parts.get("type"), "type")),
                parts.containsKey("list"),
                decode(parts.getOrDefault("list", "")),
                split(parts.get("default")),
                parts.containsKey("default-in-url"),
                split(parts.get("reads")));
    }

    private static List<String> split(@Nullable String texts) {
        return texts == null
                ? List.of()
                : Stream.of(texts.split(",", -1)).map(ContractFile::decode).toList();
    }

    private static String decode(String text) {
        Matcher repeated = REPEATED.matcher(text);
        return repeated.matches()
                ? "x".repeat(Integer.parseInt(repeated.group(1)))
                : URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
