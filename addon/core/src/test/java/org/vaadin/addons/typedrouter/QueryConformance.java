package org.vaadin.addons.typedrouter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The rows of {@code query.jsonl}, and of {@code wpt-query.jsonl} where the folder has it. */
final class QueryConformance {
    private static final ObjectMapper JSON = new ObjectMapper();

    private QueryConformance() {}

    static Stream<DynamicTest> rows(Path dir) {
        try {
            List<String> lines = new ArrayList<>(Files.readAllLines(dir.resolve("query.jsonl")));
            Path webPlatformTests = dir.resolve("wpt-query.jsonl");
            if (Files.exists(webPlatformTests)) {
                lines.addAll(Files.readAllLines(webPlatformTests));
            }
            List<DynamicTest> tests = new ArrayList<>();
            for (String line : lines) {
                JsonNode row = JSON.readTree(line);
                tests.add(dynamicTest(row.get("id").asText(), () -> check(row)));
            }
            return tests.stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void check(JsonNode row) {
        SearchParams params = row.has("input")
                ? SearchParams.parse(row.get("input").asText())
                : SearchParams.of(pairs(row.get("pairs")));
        for (JsonNode operation : row.path("ops")) {
            params = apply(operation, params);
        }
        JsonNode result = row.get("result");
        if (result.has("pairs")) {
            assertThat(params.pairs()).isEqualTo(pairs(result.get("pairs")));
        }
        assertThat(params.toString()).isEqualTo(result.get("string").asText());
    }

    private static SearchParams apply(JsonNode operation, SearchParams params) {
        String key = operation.path(1).asText();
        String value = operation.path(2).asText();
        return switch (operation.get(0).asText()) {
            case "set" -> params.with(key, value);
            case "append" -> params.append(key, value);
            case "delete" -> operation.has(2) ? params.without(key, value) : params.without(key);
            case "sort" -> params.sorted();
            default -> throw new IllegalArgumentException("Unknown operation " + operation);
        };
    }

    private static List<Map.Entry<String, String>> pairs(JsonNode array) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        array.forEach(
                pair -> pairs.add(Map.entry(pair.get(0).asText(), pair.get(1).asText())));
        return pairs;
    }
}
