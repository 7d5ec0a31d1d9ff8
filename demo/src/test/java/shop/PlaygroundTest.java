package shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.catalina.util.ServerInfo;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.json.Json;
import org.vaadin.addons.typedrouter.demo.playground.PlaygroundView;

class PlaygroundTest extends ShopTest {

    private static final List<Object> MALFORMED_ROWS = List.of("t05", "t07");

    private static final String DEFAULTS = """
            {"q":"","page":1,"sort":"name","inStock":false,"tag":[],"size":[],
             "min":null,"max":null,"from":null,"at":null,"id":null}""";

    @Test
    void threeUpdatesAreOneRequestAndOneEntryAndNoNavigation() {
        browser.open("/playground");
        assertThat(spy.lifecycle).contains("beforeEnter", "afterNavigation");
        assertThat(spy.built).contains(PlaygroundView.class);
        spy.forget();
        int requests = browser.requestCount();
        int entries = browser.historyLength();

        click("#add-three");

        assertPage("/playground?page=4", "playground");
        assertThat(state()).containsEntry("page", 4L);
        assertThat(browser.requestCount()).isEqualTo(requests + 1);
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
        assertThat(spy.lifecycle).isEmpty();
        assertThat(spy.built).isEmpty();

        browser.back();
        assertThat(state()).containsEntry("page", 1L);
    }

    @Test
    void aWriteCleansUpItsOwnKeysAndKeepsTheRest() {
        browser.open("/playground?utm_source=mail&Page=02#a%20b");
        assertThat(text("#fragment")).isEqualTo("a b");

        click("#add-three");

        assertThat(browser.url()).isEqualTo("/playground?utm_source=mail&page=5#a%20b");
    }

    @Test
    void anyTextStaysTextInTheState() {
        browser.open("/playground?q=%22%5C%0A%01%3Cb%3E%F0%9F%98%80&tag=%22%2C+%22&no-sort=");

        assertThat(state())
                .containsEntry("q", "\"\\\n\u0001<b>😀")
                .containsEntry("tag", List.of("\", \""))
                .containsEntry("sort", "name");
        assertThat(violations()).containsExactly("sort");
    }

    @Tag("one-stack")
    @TestFactory
    List<DynamicTest> eachTypedUrlMeansWhatItsRowSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (var rows = PlaygroundTest.class.getResourceAsStream("/conformance/typed-search.jsonl")) {
            new String(rows.readAllBytes(), UTF_8)
                    .lines()
                    .map(PlaygroundTest::parse)
                    .forEach(row ->
                            tests.add(DynamicTest.dynamicTest(row.get("id").toString(), () -> check(row))));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private void check(Map<String, Object> row) {
        Map<?, ?> result = (Map<?, ?>) row.get("result");
        Map<Object, Object> expected = new HashMap<>(parse(DEFAULTS));
        expected.putAll((Map<?, ?>) result.get("state"));

        String url = "/playground?" + row.get("query");
        if (!ServerInfo.getServerNumber().startsWith("10.") && MALFORMED_ROWS.contains(row.get("id"))) {
            // Tomcat 11 refuses the document before any application sees it, so only a link can bring such a URL.
            allowConsoleError(url + " - Failed to load resource: the server responded with a status of 400");
            driver.get(baseUrl() + url);
            assertThat(js("return performance.getEntriesByType('navigation')[0].responseStatus"))
                    .isEqualTo(400L);
            browser.open("/playground");
            js(
                    "Object.assign(document.body.appendChild(document.createElement('a')), {href: arguments[0]}).click()",
                    url);
            browser.waitUntilIdle();
        } else {
            browser.open(url);
        }

        assertThat(state()).as("%s", row).isEqualTo(expected);
        assertThat(violations()).as("%s", row).isEqualTo(result.get("violations"));
    }

    private Map<String, Object> state() {
        return parse(text("#state"));
    }

    private List<String> violations() {
        List<WebElement> children = driver.findElements(By.cssSelector("#violations > *"));
        assertThat(children).allMatch(child -> !child.getText().isBlank());
        return children.stream().map(child -> child.getDomAttribute("data-key")).toList();
    }

    private static Map<String, Object> parse(String json) {
        return new Json().toType(json, Json.MAP_TYPE);
    }
}
