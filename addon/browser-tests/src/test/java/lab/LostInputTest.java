package lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.follow;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Input that meets a failure, a slow answer or the end of the session. */
class LostInputTest extends FormTest {

    private static final String WOULD_ASK = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))";

    private void keys(String field, String text) {
        find(field + " input").sendKeys(text);
    }

    @Test
    void aFailedRefreshKeepsTheFormAndSaysSoUntilOneSucceeds() throws IOException {
        browser.open("/files/1");
        type("#text", "half");
        FormRoutes.database = () -> {
            throw new IllegalStateException("down on purpose");
        };
        withNavigator(Navigator::revalidate);
        assertThat(value("#text")).isEqualTo("half");
        assertThat(text("[data-typed-notice=refresh] span")).contains("could not be brought up to date");
        assertThat(accessibilityFaults("[data-typed-notice]")).isEmpty();
        screenshot("notice-refresh");

        FormRoutes.database = () -> {};
        click("#retry");
        assertThat(exists("[data-typed-notice]")).isFalse();
        assertThat(find("#retry").isDisplayed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#text", "#remark"})
    void textThatCrossesTheAnswerToAClickBringsTheFormBackWithItsQuestion(String field) {
        browser.open("/files/1");
        int entries = browser.historyLength();
        cross(() -> row(2).click(), () -> keys(field, "late"));
        assertThat(browser.url()).isEqualTo("/files/1");
        assertThat(value(field)).isEqualTo("late");
        assertThat(markedRows()).containsExactly("Row 1");
        await(() -> "stay".equals(js("return document.activeElement.id")));

        click("#leave");
        browser.waitForUrl("/files/2");
        assertThat(value(field)).isEmpty();
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"select", "combo", "radio"})
    void soDoesAChoice(String field) {
        browser.open("/files/1");
        if (field.equals("combo")) {
            click("#combo input");
            await(() -> js("return arguments[0].filteredItems?.[0]?.label", find("#combo")) != null);
            press(Keys.ESCAPE);
        }
        cross(() -> row(2).click(), () -> {
            switch (field) {
                case "select" -> find("#select vaadin-select-value-button").sendKeys("r");
                case "combo" -> keys("#combo", "" + Keys.ARROW_DOWN + Keys.ARROW_DOWN + Keys.ENTER);
                default -> find("#radio vaadin-radio-button label").click();
            }
        });
        click("#stay");
        assertThat(browser.url()).isEqualTo("/files/1");
        assertThat(FormRoutes.EDITORS.get(1L).choices.get(field).getValue()).isEqualTo("red");
    }

    @Test
    void textThatCrossesAModalOfTheApplicationsArrivesWhenThatCloses() {
        browser.open("/files/1");
        Dialog dialog = new Dialog();
        server(ui -> {
            Button open = new Button("Open", click -> {
                dialog.open();
                ui.beforeClientResponse(dialog, context -> ui.setChildComponentModal(dialog, true));
            });
            FormRoutes.EDITORS.get(1L).add("modal", open);
        });
        cross(() -> find("#modal").click(), () -> keys("#text", "late"));
        assertThat(FormRoutes.EDITORS.get(1L).field.getValue()).isEmpty();
        server(ui -> dialog.close());
        await(() -> FormRoutes.EDITORS.get(1L).field.getValue().equals("late"));
    }

    @Test
    void textThatCrossesTheQuestionReachesTheServer() {
        browser.open("/files/1");
        type("#text", "one");
        cross(() -> row(2).click(), () -> keys("#text", " two"));
        click("#stay");
        await(() -> !exists("#stay"));
        click("#save");
        assertThat(FormRoutes.savedTo(1)).endsWith("one two");
    }

    /** The second field sends its text only when it is left. */
    @ParameterizedTest
    @ValueSource(strings = {"#text", "#remark"})
    void textThatIsTypedWhileTheNextRecordLoadsIsAskedAbout(String field) {
        browser.open("/late-files/1");
        CountDownLatch loaded = holdLoaders();
        row(2).click();
        keys(field, "meanwhile");
        loaded.countDown();
        click("#stay");
        browser.waitForUrl("/late-files/1");
        assertThat(value(field)).isEqualTo("meanwhile");
        assertThat(markedRows()).containsExactly("Row 1");
    }

    @Test
    void discardingDoesNotCoverWhatIsTypedAfterIt() {
        browser.open("/late-files/1");
        type("#text", "one");
        CountDownLatch loaded = holdLoaders();
        row(2).click();
        js("arguments[0].click()", find("#leave"));
        await(() -> !exists("#leave"));
        keys("#text", " two");
        loaded.countDown();
        click("#stay");
        assertThat(value("#text")).isEqualTo("one two");
    }

    private static CountDownLatch holdLoaders() {
        CountDownLatch loaded = new CountDownLatch(1);
        FormRoutes.database = () -> assertDoesNotThrow(() -> loaded.await());
        return loaded;
    }

    @Test
    void textThatCrossesASwitchOfTabsStaysInItsTab() {
        browser.open("/cases/2");
        click("#to-1");
        cross(() -> find("[data-tab='/cases/2']").click(), () -> keys("#text", "late"));
        assertThat(browser.url()).isEqualTo("/cases/2");
        assertThat(value("#text")).isEmpty();
        assertThat(exists("[data-tab='/cases/1'][data-unsaved]")).isTrue();
        click("[data-tab='/cases/1']");
        assertThat(value("#text")).isEqualTo("late");
    }

    /** A push can take a field away while the request that brings it back is on its way, and so ahead of the late text. */
    @Test
    void andIfThatTabIsBackBeforeTheServerHasTheText() {
        browser.open("/memos/2");
        follow("memos/1");
        js("addEventListener('typed-router-late', (event) => event.stopPropagation(), true)");
        cross(() -> find("[data-tab='/memos/2']").click(), () -> {
            keys("#text", "late");
            find("[data-tab='/memos/1']").click();
        });
        assertThat(browser.url()).isEqualTo("/memos/1");
        assertThat(value("#text")).isEqualTo("late");
        assertThat(text("#echo")).isEqualTo("late");
    }

    @Test
    void soItDoesIfTheUserHasAskedForThatTabAgainByThen() {
        browser.open("/cases/2");
        click("#to-1");
        cross(() -> find("#to-2").click(), () -> {
            keys("#text", "late");
            find("#to-1").click();
        });
        assertThat(browser.url()).isEqualTo("/cases/1");
        assertThat(value("#text")).isEqualTo("late");
    }

    @ParameterizedTest
    @ValueSource(strings = {"document.getElementById('away').click()", "history.back()"})
    void aLazyFieldsTextStaysInTheEntryThatIsLeft(String leave) {
        browser.open("/list");
        follow("files");
        js("document.querySelector('#search input').focus(); document.execCommand('insertText', false, 'lamp');"
                + leave);
        await(() -> views().contains("list"));
        browser.waitUntilIdle();
        js(leave.contains("back") ? "history.forward()" : "history.back()");
        browser.waitForUrl("/files?q=lamp");
        assertThat(value("#search")).isEqualTo("lamp");
    }

    @Test
    void eachQuestionNamesItsTabHasFocusOnStayAndTakesNoSecondClick() throws IOException {
        browser.open("/cases/1");
        type("#text", "one");
        click("#to-2");
        type("#text", "two");
        click("#away");
        await(() -> "stay".equals(js("return document.activeElement.id")));
        assertThat(question()).contains("Case 1");
        screenshot("question-of-a-tab");
        click("#leave");
        await(() -> question().contains("Case 2") && !question().contains("Case 1"));
        js(
                "arguments[0].dispatchEvent(new MouseEvent('click', {bubbles: true, composed: true, detail: 2}))",
                find("#leave"));
        browser.waitUntilIdle();
        assertThat(browser.url()).isEqualTo("/cases/2");
        await(() -> "stay".equals(js("return document.activeElement.id")));
        press(Keys.ENTER);
        await(() -> !exists("#leave"));
        assertThat(value("#text")).isEqualTo("two");
    }

    private String question() {
        return (String) js("return [...document.querySelectorAll('p')].map((line) => line.textContent).join()");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[data-close-tab=selected]", "[data-close-tab='/cases/1']"})
    void aDoubleClickClosesOneTab(String button) {
        browser.open("/cases/1");
        click("#to-2");
        click("#to-3");
        click(button);
        String next = button.replace("/1", "/2");
        js(
                "arguments[0].dispatchEvent(new MouseEvent('click', {bubbles: true, composed: true, detail: 2}))",
                find(next));
        browser.waitUntilIdle();
        assertThat(number("document.querySelectorAll('[data-tab]').length")).isEqualTo(2);
    }

    @Test
    void aPageThatTheUserKeepsAfterItsSessionHasEndedSaysSoAndOffersAWayOn() throws IOException {
        allowConsoleError("v-r=heartbeat");
        browser.open("/files/1");
        type("#text", "half");
        // The driver accepts each real prompt, so this asks and stays in the browser's place.
        js("""
                navigation.addEventListener('navigate', (event) => {
                  if (event.navigationType === 'reload' && !dispatchEvent(new Event('beforeunload', {cancelable: true}))) event.preventDefault();
                })""");
        VaadinSession session = Remote.ui.getSession();
        session.getSession().invalidate();
        find("#save").click();
        assertThat(text("[data-typed-notice=session] span")).contains("Your session has ended");
        assertThat(value("#text")).isEqualTo("half");
        screenshot("notice-session");

        find("[data-typed-notice=session] button").click();
        await(() -> !exists("[data-typed-notice]"));
        browser.waitForUrl("/files/1");
        assertThat(value("#text")).isEmpty();
    }

    @Test
    void stayingAtThePromptOfALiveSessionSaysNothing() {
        browser.open("/files/1");
        type("#text", "half");
        js(
                "const { fetch: send } = window; window.fetch = (...all) => send(...all).then((answer) => ((window.probed = answer.status), answer))");
        assertThat(js(WOULD_ASK)).isEqualTo(true);
        await(() -> js("return window.probed") != null);
        assertThat(exists("[data-typed-notice]")).isFalse();
    }

    @Test
    void afterTheBlockersHaveAgreedToALogoutTheBrowserDoesNotAskAgain() {
        browser.open("/files/1");
        type("#text", "half");
        server(ui -> Navigator.of(ui.getCurrentView()).askBlockers(() -> {
            ui.getSession().getSession().invalidate();
            ui.getPage().executeJs("window.asked = (() => {" + WOULD_ASK + "})()");
        }));
        assertThat(js(WOULD_ASK)).isEqualTo(true);
        js("arguments[0].click()", find("#leave"));
        await(() -> js("return window.asked") != null);
        assertThat(js("return window.asked")).isEqualTo(false);
    }
}
