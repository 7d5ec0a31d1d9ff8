package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;

@Tag("every-browser")
class BlockerTest extends LabTest {

    private int entries;

    private void openChangedForm() {
        browser.open("/");
        Stream.of("list", "form", "kept").forEach(this::follow);
        browser.back();
        type("#field", "unsaved");
        entries = browser.historyLength();
        events();
    }

    private void press(String move) {
        js(move);
        find("#stay");
        browser.waitForUrl("/form");
        browser.waitUntilIdle();
    }

    @Test
    void stayingLeavesUrlViewAndForwardHistoryIntact() {
        openChangedForm();
        for (String move : List.of(
                "history.back()",
                "history.go(-2)",
                "history.forward()",
                "document.getElementById('to-list').click()")) {
            press(move);
            click("#stay");
            assertThat(browser.url()).isEqualTo("/form");
            assertThat(events()).containsExactly("asked");
        }
        assertThat(browser.historyLength()).isEqualTo(entries);
        type("#field", "");
        browser.forward();
        assertThat(views()).containsExactly("shell", "kept");
    }

    @Test
    void backPressedAgainAndAgainAsksOnceAndLeavingGoesBackWithoutANewEntry() {
        openChangedForm();
        for (int i = 0; i < 3; i++) {
            browser.back();
            browser.waitForUrl("/form");
        }
        assertThat(events()).containsExactly("asked");
        click("#leave");
        assertThat(browser.url()).isEqualTo("/list");
        assertThat(views()).containsExactly("shell", "list");
        assertThat(browser.historyLength()).isEqualTo(entries);
        browser.forward();
        assertThat(views()).containsExactly("shell", "form");
    }

    @Test
    void twoQuickBacksOnASlowConnectionAreBothUndone() {
        openChangedForm();
        holdRequests();
        js("window.pops = 0; addEventListener('popstate', () => window.pops++)");
        js("addEventListener('popstate', () => history.back(), {once: true}); history.back()");
        await(() -> number("pops") >= 2);
        releaseRequests();
        find("#stay");
        browser.waitUntilIdle();
        click("#stay");
        assertThat(browser.url()).isEqualTo("/form");
        assertThat(events()).containsExactly("asked");
        assertThat(browser.historyLength()).isEqualTo(entries);
        assertThat(number("pops")).isGreaterThanOrEqualTo(3);
    }

    @Test
    void leavingTowardsARedirectAsksOnce() {
        openChangedForm();
        server(ui -> ui.navigate("moved"));
        click("#leave");
        assertThat(browser.url()).isEqualTo("/list");
        assertThat(events()).containsOnlyOnce("asked");
    }

    @Test
    void theBrowserAsksBeforeUnloadingOnlyWhileABlockerHolds() {
        String prevented = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))";
        openChangedForm();
        assertThat(js(prevented)).isEqualTo(true);
        type("#field", "");
        assertThat(js(prevented)).isEqualTo(false);
    }

    @Test
    void aResponseThatEndsTheBlockerCanLoadAnotherDocumentWithNoQuestion() {
        browser.open("/list");
        Registration[] blocker = new Registration[1];
        withNavigator(nav -> blocker[0] = nav.block(attempt -> true, BlockedNavigation::stay));
        withNavigator(nav -> {
            blocker[0].remove();
            UI.getCurrent()
                    .getPage()
                    .executeJs("window.asked = !dispatchEvent(new Event('beforeunload', {cancelable: true}))");
        });
        assertThat(js("return window.asked")).isEqualTo(false);
    }

    @Test
    void aStockObserverCanPostponeBackAndThenProceed() {
        browser.open("/list?page=2");
        follow("postponing");
        browser.back();
        browser.waitForUrl("/postponing");
        click("#proceed");
        assertThat(browser.url()).isEqualTo("/list?page=2");
        browser.forward();
        assertThat(views()).containsExactly("postponing");
    }
}
