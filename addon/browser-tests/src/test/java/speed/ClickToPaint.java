package speed;

import browser.Apps;
import browser.Engine;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import speed.flow.FlowShop;
import speed.typed.TypedShop;
import stock.FlowAlone;

/** A benchmark, and no test: how long a user waits in Chromium, with 100 ms of latency, for the same pages with the add-on and on Flow alone. */
public final class ClickToPaint {
    private static final int WARM_UP = 8;
    private static final int ROUNDS = 40;

    /** Resolves once a heading has been painted, with the time since the start and the requests to Flow that have ended since. */
    private static final String PAINTED = """
            window.painted = (text, start) => new Promise((done) => {
              const observer = new MutationObserver(() => {
                if (document.querySelector('h1')?.textContent !== text) return;
                observer.disconnect();
                const requests = performance.getEntriesByType('resource').filter((each) => each.startTime >= start && each.name.includes('v-r=')).length;
                requestAnimationFrame(() => setTimeout(() => done([performance.now() - start, requests])));
              });
              observer.observe(document, { childList: true, characterData: true, subtree: true });
            });
            window.loaded = painted(location.pathname.slice(1), 0);
            """;

    /** The wait puts the click anywhere within a frame, as a user's is. */
    private static final String CLICK = """
            const [name, rest, done] = arguments;
            const link = [...document.links].find((each) => each.textContent === name);
            if (rest) link.dispatchEvent(new Event('pointerover', { bubbles: true }));
            setTimeout(() => {
              performance.clearResourceTimings();
              painted(name, performance.now()).then(done);
              link.click();
            }, rest + 100 + Math.random() * 17);
            """;

    private final ChromeDriver driver = (ChromeDriver) Engine.current().driver();
    private final Map<String, String> sides;
    private final Map<String, List<Double>> millis = new TreeMap<>();
    private final Map<String, List<Double>> roundTrips = new TreeMap<>();

    private ClickToPaint(Map<String, String> sides) {
        this.sides = sides;
    }

    /** Writes its figures to the file that the argument names. */
    public static void main(String[] arguments) throws IOException {
        try (FlowAlone flow = new FlowAlone(FlowShop.class)) {
            // Cookies do not tell ports apart, so the two have different hosts.
            ClickToPaint run = new ClickToPaint(Map.of(
                    "typed",
                    slow("127.0.0.1", Apps.baseUrl(TypedShop.class)),
                    "stock",
                    slow("localhost", flow.baseUrl())));
            run.measure();
            Files.writeString(Path.of(arguments[0]), run.report());
        }
        System.exit(0);
    }

    private static String slow(String host, String url) throws IOException {
        return "http://" + host + ":" + new SlowLink(URI.create(url).getPort(), Duration.ofMillis(100)).port();
    }

    private void measure() {
        Map<String, String> tabs = new HashMap<>();
        sides.keySet().forEach(side -> tabs.put(side, openTab()));
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            if (round == 0) {
                millis.clear();
                roundTrips.clear();
            }
            for (String side : sides.keySet()) {
                driver.switchTo().window(tabs.get(side));
                if (round % 4 == 0) {
                    driver.get(sides.get(side) + "/page");
                    // The document is one more.
                    note(
                            "first-load:" + side,
                            driver.executeAsyncScript(
                                    "loaded.then(([time, requests]) => arguments[0]([time, requests + 1]))"));
                    click("start", 0);
                    note("deferred:" + side, click("deferred", 0));
                    click("start", 0);
                    note("preloaded:" + side, click("three", 200));
                }
                click("start", 0);
                note("click:" + side, click("page", 0));
            }
        }
    }

    private String openTab() {
        driver.switchTo().newWindow(WindowType.WINDOW);
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", PAINTED));
        return driver.getWindowHandle();
    }

    /** @param rest how much longer the pointer rests on the link first, in milliseconds */
    private Object click(String link, int rest) {
        return driver.executeAsyncScript(CLICK, link, rest);
    }

    private void note(String name, Object result) {
        List<?> figures = (List<?>) result;
        millis.computeIfAbsent(name, first -> new ArrayList<>()).add(((Number) figures.get(0)).doubleValue());
        roundTrips.computeIfAbsent(name, first -> new ArrayList<>()).add(((Number) figures.get(1)).doubleValue());
    }

    private String report() {
        millis.forEach((name, times) -> System.out.printf(
                Locale.ROOT, "%-20s %5.0f ms  %.0f round trips%n", name, median(times), median(roundTrips.get(name))));
        return "{\"microseconds\": " + json(millis, 1000) + ", \"roundTrips\": " + json(roundTrips, 1) + "}\n";
    }

    private static String json(Map<String, List<Double>> figures, int factor) {
        return figures.entrySet().stream()
                .map(each -> "\"Browser." + each.getKey() + "\": " + Math.round(factor * median(each.getValue())))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
