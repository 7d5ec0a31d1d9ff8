package org.vaadin.addons.typedrouter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.vaadin.addons.typedrouter.match.internal.PathMatch;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths.Resolved;
import org.vaadin.addons.typedrouter.match.internal.RouteMatcher;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** One test per row of the conformance data; the README beside the data describes it. */
class ConformanceTest {

    private record Branch(List<String> ids, List<RoutePattern> patterns) {
        Branch with(JsonNode route) {
            return new Branch(
                    Stream.concat(ids.stream(), Stream.of(route.get("id").asText()))
                            .toList(),
                    Stream.concat(
                                    patterns.stream(),
                                    Stream.of(RoutePattern.parse(
                                            route.path("path").asText())))
                            .toList());
        }
    }

    @TestFactory
    Stream<DynamicTest> match() throws IOException {
        Map<String, JsonNode> trees = trees();
        return eachRow("match.jsonl", row -> {
            PathMatch<Branch> match = matchOf(row, trees);
            JsonNode expected = row.get("result");
            if (expected.isNull()) {
                assertThat(match).isNull();
                return;
            }
            List<String> chain = new ArrayList<>();
            expected.get("chain").forEach(id -> chain.add(id.asText()));
            assertThat(match).isNotNull();
            assertThat(match.route().ids()).isEqualTo(chain);
            assertThat(match.values()).isEqualTo(textMap(expected.get("params")));
        });
    }

    @TestFactory
    Stream<DynamicTest> resolve() throws IOException {
        Map<String, JsonNode> trees = trees();
        return eachRow("resolve.jsonl", row -> {
            PathMatch<Branch> match = matchOf(row, trees);
            int owner = match.route().ids().indexOf(row.get("from").asText());
            assertThat(owner).isNotNegative();
            List<String> levels = RelativePaths.levels(match.route().patterns(), match, owner);
            String to = row.get("to").asText();
            boolean byPath = row.get("relative").asText().equals("path");
            JsonNode expected = row.get("result");
            List<String> expectedSegments =
                    decodedSegments(expected.get("pathname").asText());

            Resolved joined = RelativePaths.join(levels, pathOf(row), to, byPath);

            assertThat(decodedSegments(joined.path())).isEqualTo(expectedSegments);
            assertThat(marked("?", joined.query()))
                    .isEqualTo(expected.get("search").asText());
            assertThat(marked("#", joined.fragment()))
                    .isEqualTo(expected.get("hash").asText());
            if (expectedSegments.contains("..") || expectedSegments.contains(".")) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> RelativePaths.resolve(levels, pathOf(row), to, byPath));
            } else {
                assertThat(RelativePaths.resolve(levels, pathOf(row), to, byPath))
                        .isEqualTo(joined);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> generate() throws IOException {
        return eachRow("generate.jsonl", row -> {
            String source = row.get("pattern").asText();
            RoutePattern pattern = RoutePattern.parse(source);
            Map<String, String> values = textMap(row.get("params"));
            JsonNode expected = row.get("result");
            if (expected.has("error")) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> pattern.build(values))
                        .withMessageMatching(".*: :\\S+ (has no value|is empty).*");
                return;
            }
            String path = pattern.build(values);
            assertThat(path).matches("/|(/[!-~&&[^/]]+)+");
            List<String> actual = PathText.split(path);
            List<String> recorded = PathText.split(expected.get("path").asText());
            List<String> statics = PathText.split(source.replace("?", ""));
            assertThat(actual).hasSameSizeAs(recorded);
            for (int i = 0; i < actual.size(); i++) {
                String segment = actual.get(i);
                assertThat(statics.contains(recorded.get(i)) ? PathText.decode(segment) : segment)
                        .isEqualTo(recorded.get(i));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> query() {
        String folder = System.getProperty("conformance.dir", "");
        return QueryConformance.rows(Path.of(folder.isEmpty() ? "src/test/resources/conformance" : folder));
    }

    private static PathMatch<Branch> matchOf(JsonNode row, Map<String, JsonNode> trees) {
        RouteMatcher<Branch> matcher = new RouteMatcher<>();
        add(matcher, new Branch(List.of(), List.of()), trees.get(row.get("tree").asText()));
        return matcher.match(pathOf(row), candidate -> true);
    }

    private static void add(RouteMatcher<Branch> matcher, Branch parent, JsonNode routes) {
        for (JsonNode route : routes) {
            Branch branch = parent.with(route);
            add(matcher, branch, route.path("children"));
            if (route.has("path") || route.path("index").asBoolean()) {
                matcher.add(branch.patterns(), branch);
            }
        }
    }

    private static String pathOf(JsonNode row) {
        return row.get("url").asText().split("[?#]", -1)[0];
    }

    private static List<String> decodedSegments(String path) {
        return PathText.split(path).stream().map(PathText::decode).toList();
    }

    private static String marked(String mark, String text) {
        return text == null || text.isEmpty() ? "" : mark + text;
    }

    private static Map<String, String> textMap(JsonNode object) {
        Map<String, String> map = new HashMap<>();
        object.properties().stream()
                .filter(entry -> !entry.getValue().isNull())
                .forEach(entry -> map.put(entry.getKey(), entry.getValue().asText()));
        return map;
    }

    private static Map<String, JsonNode> trees() throws IOException {
        Map<String, JsonNode> trees = new HashMap<>();
        rows("trees.jsonl").forEach(tree -> trees.put(tree.get("id").asText(), tree.get("routes")));
        return trees;
    }

    private static Stream<DynamicTest> eachRow(String file, Consumer<JsonNode> check) throws IOException {
        return rows(file).stream()
                .map(row -> dynamicTest(row.get("id").asText(), () -> {
                    try {
                        check.accept(row);
                    } catch (AssertionError | RuntimeException e) {
                        throw new AssertionError(row + "\n" + e.getMessage(), e);
                    }
                }));
    }

    private static List<JsonNode> rows(String file) throws IOException {
        String folder = System.getProperty("conformance.dir", "");
        try (InputStream in = folder.isEmpty()
                ? ConformanceTest.class.getResourceAsStream("/conformance/" + file)
                : Files.newInputStream(Path.of(folder, file))) {
            List<JsonNode> rows = new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(in)
                    .readAll();
            assertThat(rows).as(file).isNotEmpty();
            return rows;
        }
    }
}
