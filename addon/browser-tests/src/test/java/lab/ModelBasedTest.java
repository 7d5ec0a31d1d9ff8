package lab;

import browser.Stacks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import historymodel.HistoryModel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lab.LabRoutes.Filter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** Runs {@link HistoryModel} for 240 steps in a browser. A run stays under the 50 entries that Chromium keeps. */
class ModelBasedTest extends LabTest implements HistoryModel.Subject {

    private int foreignEntries;

    /** Each is a seed and a latency. */
    static Stream<Arguments> runs() {
        return IntStream.of(11, 12, 13, 14)
                .filter(Stacks::runs)
                .mapToObj(seed -> Arguments.of(seed, seed < 14 ? 0 : 40));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void theBrowserAgreesWithTheModel(long seed, int latencyMillis) {
        openList();
        foreignEntries = browser.historyLength() - 1;
        latency(Duration.ofMillis(latencyMillis));
        new HistoryModel(this, seed).run(60);
    }

    void openList() {
        browser.open("/list");
    }

    /** Returns a component whose handles are those of the view on top. */
    Component top(UI ui) {
        return ui.getCurrentView();
    }

    String address() {
        return browser.url();
    }

    String routed(UI ui) {
        return "/" + ui.getActiveViewLocation().getPathWithQueryParameters();
    }

    private static NavigateOptions options(boolean push) {
        return push ? NavigateOptions.push() : NavigateOptions.replace();
    }

    @Override
    public void write(int page, boolean push) {
        server(ui -> SearchState.of(top(ui), Filter.class).param(Filter::page).set(page, options(push)));
    }

    @Override
    public void navigate(String url, boolean push) {
        server(ui -> Navigator.of(top(ui)).navigate(url, options(push)));
    }

    @Override
    public void link(String url) {
        follow("." + url);
    }

    @Override
    public void go(int steps) {
        driver.executeAsyncScript(
                "addEventListener('popstate', () => arguments[1](), {once: true}); history.go(arguments[0])", steps);
        browser.waitUntilIdle();
    }

    @Override
    public void reloadPage() {
        browser.reload();
    }

    @Override
    public void changeForm() {
        type("#field", "changed");
    }

    @Override
    public void answer(boolean leave) {
        // The form's own buttons may be under a modal.
        server(ui -> {
            if (leave) {
                Remote.question.proceed();
            } else {
                Remote.question.stay();
            }
        });
    }

    @Override
    public HistoryModel.Observation observe() {
        List<String> views = views();
        AtomicReference<HistoryModel.Observation> seen = new AtomicReference<>();
        String url = address();
        int entries = browser.historyLength() - foreignEntries;
        UI ui = Remote.ui;
        ui.accessSynchronously(() -> seen.set(new HistoryModel.Observation(
                url,
                routed(ui),
                SearchState.of(top(ui), Filter.class).get().page(),
                views.subList(1, views.size()),
                entries)));
        return seen.get();
    }
}
