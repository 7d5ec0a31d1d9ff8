package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;

class TransitionTest extends LabTest {

    private static final NavigateOptions ANIMATED = NavigateOptions.push().withTransition();

    /** Notes each transition's direction, and the innermost view when it froze and when it had changed. */
    private void watch() {
        js("""
                window.seen = [];
                const leaf = () => [...document.querySelectorAll('[data-view]')].pop().dataset.view;
                const start = document.startViewTransition.bind(document);
                document.startViewTransition = (update) => start(async () => {
                  const before = `${document.documentElement.dataset.routeTransition} ${leaf()}`;
                  await update();
                  seen.push(`${before}>${leaf()}`);
                });
                """);
    }

    private void awaitSeen(String... transitions) {
        await(() -> List.of(transitions).equals(js("return seen")));
        await(() -> js("return document.documentElement.dataset.routeTransition") == null);
    }

    @Test
    void aTransitionFreezesTheOldViewCostsNoRequestAndRunsBackwardsOnBack() {
        browser.open("/");
        watch();
        int requests = browser.requestCount();
        withNavigator(nav -> nav.navigate("/list", ANIMATED));
        awaitSeen("forward home>list");
        assertThat(browser.requestCount()).isEqualTo(requests + 1);
        browser.back();
        awaitSeen("forward home>list", "back list>home");
    }

    @Test
    void anOutletAnimatesOnlyItsOwnContent() {
        browser.open("/");
        watch();
        follow("stack/a");
        follow("stack/b");
        awaitSeen("forward home>list");
        assertThat(js("return getComputedStyle(document.querySelector('[data-view=list]')).viewTransitionName"))
                .isEqualTo("stack");
    }

    @Test
    @Tag("one-stack")
    void aThousandTransitionsLeaveNothingBehind() {
        // Each transition takes a picture of the window, and a small one is quick.
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 200, "height", 200, "deviceScaleFactor", 1, "mobile", false));
        browser.open("/stack/a");
        js(
                "document.head.insertAdjacentHTML('beforeend', '<style>::view-transition-group(*) { animation-duration: 0s }</style>')");
        devTools("Performance.enable", Map.of());
        List<Long> before = nodesAndListenersAfter(20);
        List<Long> after = nodesAndListenersAfter(1000);
        assertThat(after.get(0)).isLessThan(before.get(0) + 100);
        assertThat(after.get(1)).isLessThan(before.get(1) + 100);
    }

    private List<Long> nodesAndListenersAfter(int navigations) {
        for (int i = 0; i < navigations; i += 20) {
            driver.executeAsyncScript("""
                    (async () => {
                      for (let i = 0; i < 20; i++) {
                        const [url, view] = i % 2 ? ['stack/c', 'missing'] : ['stack/d', 'spinner'];
                        dispatchEvent(new CustomEvent('vaadin-router-go', {detail: new URL(url, document.baseURI)}));
                        while (!document.querySelector(`[data-view=${view}]`)) await new Promise((next) => setTimeout(next));
                      }
                    })().then(arguments[0]);
                    """);
        }
        browser.waitUntilIdle();
        await(() -> js("return document.documentElement.dataset.routeTransition") == null);
        devTools("HeapProfiler.collectGarbage", Map.of());
        List<?> metrics = (List<?>) devTools("Performance.getMetrics", Map.of()).get("metrics");
        return Stream.of("Nodes", "JSEventListeners")
                .map(name -> metrics.stream()
                        .map(metric -> (Map<?, ?>) metric)
                        .filter(metric -> name.equals(metric.get("name")))
                        .map(metric -> ((Number) metric.get("value")).longValue())
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    @Test
    void reducedMotionMeansNoTransition() {
        browser.open("/");
        watch();
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
        withNavigator(nav -> nav.navigate("/list", ANIMATED));
        assertThat(views()).containsExactly("shell", "list");
        assertThat(js("return seen")).isEqualTo(List.of());
    }

    @Test
    void thePageChangesWhereTransitionsAreMissingOrThrowOrTheViewFails() {
        browser.open("/");
        withNavigator(nav -> nav.navigate("/broken", ANIMATED));
        assertThat(views()).containsExactly("shell", "error");
        js("document.startViewTransition = () => { throw new Error('no'); }");
        withNavigator(nav -> nav.navigate("/list", ANIMATED));
        assertThat(views()).containsExactly("shell", "list");
        js("document.startViewTransition = undefined");
        withNavigator(nav -> nav.navigate("/", ANIMATED));
        assertThat(views()).containsExactly("shell", "home");
    }
}
