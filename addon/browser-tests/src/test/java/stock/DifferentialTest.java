package stock;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import browser.Stacks;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.ScriptTimeoutException;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

/**
 * Stock views must not be able to tell that the add-on is there. Each list of steps is run without its jars, and then
 * with them: beside a tree, after a visit to a stock view with a handle, after one to a typed route, and with the
 * add-on's links on every page, and with languages.
 */
class DifferentialTest extends BrowserTest {

    private static final int RANDOM_STEPS = 25;

    private record Start(boolean languages, String page) {}

    private static final List<Start> STARTS = List.of(
            new Start(false, "/lobby"),
            new Start(false, "/links"),
            new Start(false, "/handle"),
            new Start(false, "/typed"),
            new Start(true, "/lobby"),
            new Start(true, "/fi/lobby"),
            new Start(true, "/fi/typed"));

    /** Those with which Flow alone does the same each time, from any page. */
    private static final List<String> ANY_STEP =
            List.of(("START TALL QUERY SPACE SPACE_BY_NAME SECTION WRAPPED FORWARDING REROUTING FAILING UNKNOWN REFRESH"
                            + " REFRESH_ALL PUSH_STATE REPLACE_THEN_NAVIGATE start tall person section inner wrapped preserved anchor fragment"
                            + " forward reroute query error throw unknown type scroll scroll reload back back back back back ahead ahead")
                    .split(" "));

    /**
     * Those in which Flow writes the history twice. About one time in seven, with or without the add-on, its React router
     * then asks for the page once more. That repeat is left out, and so is the title that it sets: a nested navigation
     * ends with the title of the outer view, and its repeat with that of the inner one.
     */
    private static final Set<String> TWO_WRITES = Set.of(
            "FORWARDING",
            "REPLACE_THEN_NAVIGATE",
            "forward",
            "slash",
            "nested",
            "write",
            "load:/section/",
            "load:/detour?do=write");

    private static final String SNAPSHOT = """
            const { activeElement: focused } = document;
            return [
              location.pathname + location.search + location.hash,
              'entry ' + (navigation.currentEntry.index - sessionStorage.first) + ' of ' + (navigation.entries().length - sessionStorage.first),
              'title ' + document.title,
              'views ' + [...document.querySelectorAll('[data-view], article')].map((view) => view.dataset.view ?? view.localName),
              'focus ' + focused.localName + '#' + focused.id,
              'scroll ' + Math.round(scrollY) + ' ' + history.scrollRestoration,
              sessionStorage.log ?? ''
            ].join('\\n');
            """;

    /**
     * Flow's client router goes on through timers, frames and React's messages when Flow says that it is idle. So the page
     * is at rest when none of these waits either. Longer timers are Flow's heartbeat and its loading indicator.
     */
    private static final String WATCH_FOR_REST = """
            const { setTimeout: set, clearTimeout: clear } = window;
            const timers = new Set();
            window.setTimeout = (run, delay = 0, ...rest) => {
              const id = set(() => (timers.delete(id), run(...rest)), delay);
              if (delay < 300) timers.add(id);
              return id;
            };
            window.clearTimeout = (id) => (timers.delete(id), clear(id));
            const isQuiet = () => {
              const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
              return !timers.size && clients.some((client) => client.getByNodeId) && !clients.some((client) => client.isActive());
            };
            window.atRest = async () => {
              for (;;) {
                const wasQuiet = isQuiet();
                await new Promise(requestAnimationFrame);
                await scheduler.postTask(() => {}, { priority: 'background' });
                if (wasQuiet && isQuiet()) return;
              }
            };
            """;

    private static FlowAlone flowAlone;

    private Map<String, Object> watching;
    private String prefix;

    @BeforeAll
    static void startFlowAlone() throws IOException {
        flowAlone = new FlowAlone(StockApplication.class);
    }

    @AfterAll
    static void stopFlowAlone() {
        flowAlone.close();
    }

    @BeforeEach
    void watch() {
        watching = devTools("Page.addScriptToEvaluateOnNewDocument", Map.of("source", "{" + WATCH_FOR_REST + "}"));
    }

    @AfterEach
    void stopWatching() {
        devTools("Page.removeScriptToEvaluateOnNewDocument", watching);
    }

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(AddOnApplication.class);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "values stay as they were given, SPACE SPACE_BY_NAME LONG_PATH PERCENT, parameter 50%",
        "layouts of every kind, WRAPPED inner SECTION back wrapped, Section shows null",
        "Flow's own history writes, REPLACE_THEN_NAVIGATE back PUSH_STATE back ahead, pushed=1",
        "focus and scroll stay, TALL scroll type type QUERY fragment back, focus input#search",
        "a navigation during another, nested, got true",
        "reroutes and forwards, query START back REROUTING forward back slash, from=detour",
        "an observer postpones, POSTPONING TALL PROCEED POSTPONING person CANCEL section PROCEED, Postponing leave Section",
        "a write after a forward and a trailing slash, write load:/section/ load:/detour?do=write, written=1",
        "a preserved view, preserved reload reload START back, refresh",
        "a history handler, OWN_HANDLER PUSH_STATE back, handler start"
    })
    void aStockViewDoesWhatItDoesWithFlowAlone(String name, String steps, String seen) {
        assertThat(String.join("", compare(List.of(steps.split(" "))))).contains(seen);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void andAlsoOverRandomSteps(int seed) {
        Random random = new Random(seed + Long.getLong("stock.seed", 0));
        compare(random.ints(RANDOM_STEPS, 0, ANY_STEP.size())
                .mapToObj(ANY_STEP::get)
                .toList());
    }

    /** Returns what Flow alone has done. */
    private List<String> compare(List<String> steps) {
        // React warns of a path that it cannot decode, with or without the add-on.
        allowConsoleError("could not be decoded");
        List<String> expected = run(flowAlone.baseUrl(), "/lobby", steps);
        assertThat(js("return !!Vaadin.TypedRouter")).isEqualTo(false);
        // Without React the add-on runs the navigations of a language with a prefix, as docs/languages.md says.
        boolean react = js("return !!Vaadin.routesConfig").equals(true);
        List<Start> starts = IntStream.range(0, STARTS.size())
                .filter(start -> Stacks.runs(start + steps.hashCode()))
                .mapToObj(STARTS::get)
                .filter(start -> react || !start.page().startsWith("/fi/"))
                .toList();
        for (Start start : starts) {
            String first = start.page();
            List<String> actual = run(
                    start.languages() ? Apps.baseUrl(AddOnApplication.class, "--languages=true") : baseUrl(),
                    first,
                    steps);
            assertThat(js("return !!Vaadin.TypedRouter")).isEqualTo(true);
            for (int i = 0; i < steps.size(); i++) {
                assertThat(actual.get(i))
                        .as("after %s, from %s", steps.subList(0, i + 1), start)
                        .isEqualTo(first.startsWith("/fi/") ? "/fi" + expected.get(i) : expected.get(i));
            }
        }
        return expected;
    }

    private List<String> run(String baseUrl, String first, List<String> steps) {
        resetTab();
        browser = new RouterBrowser(driver, baseUrl);
        browser.open(first);
        if (exists("#next")) {
            js("document.getElementById('next').click()");
            browser.waitForUrl(first + "?page=2");
        }
        prefix = first.startsWith("/fi/") ? "/fi" : "";
        take("START");
        js("sessionStorage.first = navigation.currentEntry.index");
        // After a cancelled navigation the router without React goes to the address that it has last written itself.
        return steps.stream()
                .map(step -> take(step).replaceFirst("^" + first + "\n", "the first page\n"))
                .toList();
    }

    /** Takes a step, and returns all that can be seen after it. */
    private String take(String step) {
        js("""
                sessionStorage.log = '';
                delete window.titleBeforeHistory;
                onhashchange = () => (sessionStorage.log += 'hashchange\\n');
                onpagehide = () => (window.abandoned = arguments[0]);
                """, step.equals("fragment"));
        switch (step.replaceFirst(":.*", "")) {
            case "load" -> browser.open(prefix + step.substring("load:".length()));
            case "back" -> move("navigation.currentEntry.index > sessionStorage.first", browser::back);
            case "ahead" -> move("navigation.canGoForward", browser::forward);
            case "reload" -> browser.reload();
            case "scroll" -> js("scrollTo(0, 500)");
            case "type" -> find("#search").sendKeys("a");
            default ->
                js(
                        Character.isUpperCase(step.charAt(0))
                                ? "document.body.dispatchEvent(new CustomEvent('stock-command', { detail: arguments[0] }))"
                                : """
                        const link = document.getElementById('to-' + arguments[0]);
                        // An anchor names its language itself.
                        if (arguments[1] && !link.hasAttribute('router-link')) link.setAttribute('href', link.getAttribute('href').replace(/^(fi\\/)?/, 'fi/'));
                        link.click();
                        """,
                        step,
                        prefix);
        }
        String seen = settled();
        if (step.equals("fragment")) {
            // If the query differs too, Flow both navigates and loads the page again, and either can come first.
            // The answer can even reach the abandoned page when Back restores it, so that page logs no more.
            return seen.replaceFirst("(?ms)^Main leave .*^(?=Main new$)", "");
        }
        if (TWO_WRITES.contains(step)) {
            js("document.title = window.titleBeforeHistory ?? document.title");
            return ((String) js(SNAPSHOT)).replaceFirst("(?ms)^[^\\n]* HISTORY$.*", "");
        }
        return seen;
    }

    private void move(String possible, Runnable press) {
        if (js("return " + possible).equals(true)) {
            press.run();
        }
    }

    /** Returns what can be seen once that is the same at two rests in a row. */
    private String settled() {
        String[] last = {null};
        await(() -> {
            String before = last[0];
            last[0] = null;
            try {
                last[0] = (String) js("return atRest().then(() => {" + SNAPSHOT + "})");
            } catch (JavascriptException | ScriptTimeoutException documentWasReplaced) {
                return false;
            }
            return last[0].equals(before);
        });
        return last[0];
    }
}
