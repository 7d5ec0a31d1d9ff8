package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Links, writes, Back and Forward follow each other before the server has answered. In the end both must agree. */
class ImpatientUserTest extends LabTest {

    private static final List<String> LINKS =
            List.of("list", "list?page=5", "kept", "kept?q=a", "moved?page=2", "photos/1", "slow");

    /** A burst goes back no more often than this, so it stays inside the application. */
    private static final int BURST = 5;

    @ParameterizedTest
    @CsvSource({"21, 0", "22, 50"})
    void theAddressTheServerAndTheViewsAgreeAfterEachBurst(long seed, int latencyMillis) {
        Random random = new Random(seed);
        browser.open("/list");
        latency(Duration.ofMillis(latencyMillis));
        for (int burst = 0; burst < 15; burst++) {
            for (long index = number("navigation.currentEntry.index"); index <= BURST; index++) {
                follow("list?q=" + burst + "-" + index);
            }
            List<List<Object>> steps = Stream.generate(() -> step(random))
                    .limit(2 + random.nextInt(BURST - 1))
                    .toList();
            String story = "from " + browser.url() + ": " + steps;
            driver.executeAsyncScript("""
                    (async () => {
                      for (const [what, pause] of arguments[0]) {
                        if (what === 'write') {
                          document.querySelector('#next')?.click();
                        } else if (typeof what === 'number') {
                          history.go(what);
                        } else {
                          const parent = document.querySelector('[data-route-modal]') ?? document.body;
                          const anchor = parent.appendChild(document.createElement('a'));
                          anchor.setAttribute('href', what);
                          anchor.click();
                          anchor.remove();
                        }
                        await new Promise((next) => setTimeout(next, pause));
                      }
                      // A move in the history shows no sign of being under way.
                      await new Promise((next) => setTimeout(next, 100));
                    })().then(arguments[1]);
                    """, steps);
            browser.waitUntilIdle();
            check(story);
        }
    }

    private static List<Object> step(Random random) {
        Object what = switch (random.nextInt(7)) {
            case 0, 1 -> -1;
            case 2 -> 1;
            case 3, 4 -> "write";
            default -> LINKS.get(random.nextInt(LINKS.size()));
        };
        return List.of(what, random.nextInt(3) * random.nextInt(40));
    }

    private void check(String story) {
        AppUrl url = AppUrl.parse(browser.url());
        UI ui = Remote.ui;
        AtomicReference<AppUrl> onServer = new AtomicReference<>();
        ui.accessSynchronously(
                () -> onServer.set(Navigator.of(ui.getCurrentView()).url().get()));
        assertThat(onServer.get()).as(story).isEqualTo(url);
        assertThat(views()).as(story).endsWith(url.path().substring(1).replace("photos/1", "photo"));
        if (List.of("/list", "/kept").contains(url.path())) {
            assertThat(text("#page"))
                    .as(story)
                    .isEqualTo(url.search().get("page").orElse("1"));
        }
    }
}
