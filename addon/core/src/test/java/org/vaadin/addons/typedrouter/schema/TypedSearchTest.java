package org.vaadin.addons.typedrouter.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.vaadin.addons.typedrouter.url.SearchParams;

class TypedSearchTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final SearchSchema<Playground> SCHEMA = SearchSchema.of(Playground.class);
    private static final String DEFAULTS = """
            {"q":"","page":1,"sort":"name","inStock":false,"tag":[],"size":[],
             "min":null,"max":null,"from":null,"at":null,"id":null}""";

    @TestFactory
    List<DynamicTest> eachUrlMeansWhatItsRowSays() throws IOException {
        String folder = System.getProperty("conformance.dir", "");
        Path dir = Path.of(folder.isEmpty() ? "src/test/resources/conformance" : folder);
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : Files.readAllLines(dir.resolve("typed-search.jsonl"))) {
            JsonNode row = JSON.readTree(line);
            tests.add(dynamicTest(row.get("id").asText(), () -> check(row)));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(JsonNode row) throws IOException {
        SearchParams query = SearchParams.parse(row.get("query").asText());
        SearchResult<Playground> result = SCHEMA.parse(query);

        ObjectNode expected = (ObjectNode) JSON.readTree(DEFAULTS);
        expected.setAll((ObjectNode) row.at("/result/state"));
        assertThat(state(result.value())).isEqualTo(expected);
        JsonNode keys = JSON.valueToTree(
                result.violations().stream().map(UrlViolation::key).toList());
        assertThat(keys).isEqualTo(row.at("/result/violations"));

        SearchParams cleaned = SCHEMA.write(query, result.value());
        assertThat(SCHEMA.parse(cleaned.toQueryString())).isEqualTo(new SearchResult<>(result.value(), List.of()));
    }

    private static JsonNode state(Playground value) {
        Map<String, Object> state = new HashMap<>();
        state.put("q", value.text());
        state.put("page", value.page());
        state.put("sort", value.sort().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        state.put("inStock", value.inStock());
        state.put("tag", value.tag());
        state.put("size", new TreeSet<>(value.size()));
        state.put("min", Objects.toString(value.min(), null));
        state.put("max", Objects.toString(value.max(), null));
        state.put("from", Objects.toString(value.from(), null));
        state.put("at", Objects.toString(value.at(), null));
        state.put("id", Objects.toString(value.id(), null));
        return JSON.valueToTree(state);
    }
}
