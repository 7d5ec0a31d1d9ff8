package drafts;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.springframework.context.ConfigurableApplicationContext;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

/** A {@code RouteForm} in a browser, while sessions end, the server restarts and other users act. */
class DraftsTest extends BrowserTest {

    private static final String NOTICE = "[data-form-notice=draft]";

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(DraftsApplication.class, "--server.servlet.context-path=/club");
    }

    @BeforeEach
    void resetTable() {
        DraftsApplication.reset();
    }

    private void logIn(String user) {
        browser.open("/login");
        driver.executeAsyncScript(
                "fetch('login', {method: 'POST', redirect: 'manual', body: new URLSearchParams({username: arguments[0], password: arguments[0]})}).then(() => arguments[1]())",
                user);
    }

    private void edit(String user, String url, String name) {
        logIn(user);
        browser.open(url);
        type("#name", name);
        awaitStored(name);
    }

    private String stored() {
        return (String) js("return sessionStorage['typed-router-drafts'] ?? ''");
    }

    private void awaitStored(String text) {
        await(() -> stored().contains(text));
    }

    private void awaitNoDrafts() {
        await(() -> stored().isEmpty());
    }

    private void reload() {
        browser.open(browser.url());
    }

    private void inAnotherTab(Runnable steps) {
        String own = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        try {
            steps.run();
        } finally {
            driver.close();
            driver.switchTo().window(own);
        }
    }

    private void pick(String field, String text) {
        find(field + " input").sendKeys(text);
        browser.waitUntilIdle();
        find(field + " input").sendKeys(Keys.ENTER);
        browser.waitUntilIdle();
    }

    @Test
    void allButThePasswordSurvivesAReloadUntilItIsSaved() throws IOException {
        edit("ann", "/members/1", "<b>Anna</b> & 'co'");
        type("#secret", "hush");
        type("#age", "40");
        pick("#born", "5/17/1990");
        click("#active");
        pick("#team", "Blue");
        type("#remark", "never left");
        awaitStored("never left");
        assertThat(stored()).doesNotContain("hush");

        reload();
        assertThat(text(NOTICE)).contains("Some of your unsaved changes could not");
        assertThat(Stream.of("name", "remark", "secret", "age", "born", "team").map(id -> value("#" + id + " input")))
                .containsExactly("<b>Anna</b> & 'co'", "never left", "", "40", "5/17/1990", "Blue");
        assertThat(accessibilityFaults(NOTICE)).isEmpty();
        screenshot("form-draft");
        click("#save");
        awaitNoDrafts();
        assertThat(DraftsApplication.TABLE.get(1L))
                .isEqualTo(new DraftsApplication.Member(
                        1,
                        1,
                        "<b>Anna</b> & 'co'",
                        "never left",
                        "",
                        40,
                        LocalDate.of(1990, 5, 17),
                        true,
                        new DraftsApplication.Team(2, "Blue")));
        assertThat(exists(NOTICE)).isFalse();
    }

    @Test
    void discardingDeletesTheDraftAndSoDoesLeavingOrUndoing() {
        edit("ann", "/members/1", "Anna");
        reload();
        click("#discard-draft");
        assertThat(value("#name")).isEqualTo("Ann");
        awaitNoDrafts();

        type("#name", "Anna");
        awaitStored("Anna");
        type("#name", "Ann");
        awaitNoDrafts();

        type("#remark", "never left");
        awaitStored("never left");
        js("arguments[0].click()", find("#home"));
        click("#leave");
        browser.waitForUrl("/");
        assertThat(stored()).isEmpty();
    }

    @Test
    void textFromAfterTheEndOfTheSessionIsThereAfterTheNextLogin() {
        edit("ann", "/members/1", "Anna");
        holdRequests();
        DraftsApplication.session.getSession().invalidate();
        find("#name input").sendKeys("bel");
        find("#remark input").sendKeys("too late");
        awaitStored("too late");
        releaseRequests();
        find("#login");

        logIn("ann");
        browser.open("/members/1");
        find(NOTICE);
        assertThat(List.of(value("#name"), value("#remark"))).containsExactly("Annabel", "too late");
    }

    @Test
    void aDraftSurvivesARestartOfTheServer() {
        allowConsoleError("ERR_CONNECTION_REFUSED");
        String port;
        try (ConfigurableApplicationContext first = Apps.start(DraftsApplication.class)) {
            port = first.getEnvironment().getRequiredProperty("local.server.port");
            browser = new RouterBrowser(driver, "http://127.0.0.1:" + port);
            edit("ann", "/members/new", "Cy");
        }
        find("#remark input").sendKeys("while down");
        awaitStored("while down");
        try (ConfigurableApplicationContext second = Apps.start(DraftsApplication.class, "--server.port=" + port)) {
            logIn("ann");
            browser.open("/members/new");
            click("#save");
            browser.waitForUrl("/members/3");
            assertThat(DraftsApplication.TABLE.get(3L))
                    .extracting("name", "remark")
                    .containsExactly("Cy", "while down");
            assertThat(second.isActive()).isTrue();
        }
    }

    @Test
    @Tag("one-stack")
    void aStrangerLeavesItAloneAndAnotherUsersLoginDeletesItOnAnyPage() {
        edit("ann", "/members/1", "Anna");
        DraftsApplication.session.getSession().invalidate();
        logIn("bob");
        assertThat(stored()).contains("Anna");
        browser.open("/");
        awaitNoDrafts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#logout", "#forget"})
    void aLogoutInAnotherTabDeletesItAndNoMoreIsStored(String button) {
        edit("ann", "/members/1", "Anna");
        inAnotherTab(() -> {
            browser.open("/");
            find(button).click();
            await(() -> js("return document.cookie").toString().isEmpty());
        });
        awaitNoDrafts();
        holdRequests();
        find("#name input").sendKeys("bel");
        js("dispatchEvent(new Event('pagehide'))");
        assertThat(stored()).isEmpty();
    }

    @Test
    @Tag("one-stack")
    void aLogoutDeletesItThoughTheTabHasNoFormByThen() {
        edit("ann", "/members/1", "Anna");
        browser.open("/");
        assertThat(stored()).contains("Anna");
        find("#logout").click();
        awaitNoDrafts();
    }

    @Test
    void eachTabOfAWorkspaceGetsItsOwnDraftBack() {
        edit("ann", "/desk/1", "Anna");
        click("#to-2");
        type("#name", "Bobby");
        awaitStored("Bobby");
        reload();
        find(NOTICE);
        assertThat(value("#name")).isEqualTo("Bobby");
        click("[data-tab='/desk/1'] a");
        await(() -> value("#name").equals("Anna"));

        click("[data-close-tab='/desk/2']");
        click("#leave");
        await(() -> !stored().contains("Bobby"));
        assertThat(stored()).contains("Anna");
    }

    @Test
    void twoUsersEditOneRecordAndNeitherChangeIsUndoneInSilence() throws IOException {
        edit("ann", "/members/1", "Anna");
        type("#age", "40");
        RouterBrowser anns = browser;
        inAnotherTab(() -> {
            // Another name for the same server, with cookies of its own.
            browser = new RouterBrowser(driver, baseUrl().replace("127.0.0.1", "localhost"));
            edit("bob", "/members/1", "Annie");
            type("#remark", "By Bob");
            click("#save");
            awaitNoDrafts();
        });
        browser = anns;
        click("#save");
        assertThat(find("[data-form-notice=conflict] table").getText())
                .contains("Name Annie Anna", "Remark By Bob (not changed)");
        assertThat(value("#name")).isEqualTo("Anna");
        assertThat(accessibilityFaults("[data-form-notice=conflict]")).isEmpty();
        screenshot("form-conflict");
        click("#keep-mine");
        awaitNoDrafts();
        assertThat(DraftsApplication.TABLE.get(1L))
                .extracting("name", "remark", "age")
                .containsExactly("Anna", "By Bob", 40);
    }

    @Test
    void theUserTypesOnWhileANewRecordIsSavedAndGetsItsUrl() {
        CompletableFuture<Void> mayEnd = new CompletableFuture<>();
        DraftsApplication.database = mayEnd::join;
        edit("ann", "/members/new", "Cy");
        find("#save").click();
        find("#remark input").sendKeys("one");
        mayEnd.complete(null);
        browser.waitForUrl("/members/3");
        new Actions(driver).sendKeys(" two").perform();
        awaitStored("one two");
        assertThat(stored()).doesNotContain("Cy");
        assertThat(text("#state")).isEqualTo("changed");
        click("#save");
        awaitNoDrafts();
        assertThat(DraftsApplication.TABLE.get(3L))
                .extracting("name", "remark", "version")
                .containsExactly("Cy", "one two", 2);
    }

    @Test
    void textThatCrossesANewRecordsUrlIsInItsDraft() {
        edit("ann", "/members/new", "Cy");
        holdRequests();
        find("#save-now").click();
        awaitHeldRequest();
        find("#remark input").sendKeys("meanwhile");
        releaseRequests();
        browser.waitForUrl("/members/3");
        reload();
        assertThat(value("#remark")).isEqualTo("meanwhile");
    }

    @Test
    void aDateThatCannotBeReadNeitherPassesForSavedNorClearsTheStoredOne() {
        logIn("ann");
        browser.open("/members/1");
        pick("#born", "31/31/x");
        click("#save");
        assertThat(find("#state").getDomAttribute("title")).isNull();

        type("#born", "");
        pick("#born", "5/17/1990");
        click("#save");
        awaitNoDrafts();
        pick("#born", "x");
        reload();
        assertThat(text(NOTICE)).contains("could not be brought back");
        assertThat(value("#born")).isEqualTo("1990-05-17");
    }

    @Test
    @Tag("one-stack")
    void aSaveThatFailsAfterTheUserHasLeftSaysSo() {
        CompletableFuture<Void> mayEnd = new CompletableFuture<>();
        DraftsApplication.database = mayEnd::join;
        edit("ann", "/members/1", "Anna");
        find("#save").click();
        find("#home").click();
        js("arguments[0].click()", find("#leave"));
        find("#logout");
        mayEnd.completeExceptionally(new IllegalStateException("down on purpose"));
        assertThat(text("[data-typed-notice] span")).contains("could not be saved");
    }

    @Test
    void keysThatCrossSomeoneElsesValueStayAndAreAConflict() {
        logIn("ann");
        browser.open("/members/1");
        type("#age", "40");
        DraftsApplication.TABLE.put(1L, new DraftsApplication.Member(1, 1, "Annie", "", "", null, null, false, null));
        DraftsApplication.session.accessSynchronously(() -> DraftsApplication.session
                .getUIs()
                .forEach(ui -> ui.accessSynchronously(() -> Navigator.of(ui).revalidate())));
        holdRequests();
        find("#active").click();
        awaitHeldRequest();
        find("#name input").sendKeys("a");
        releaseRequests();
        assertThat(find("[data-form-notice=conflict] table").getText()).contains("Name Annie Anna");
        assertThat(value("#name")).isEqualTo("Anna");
    }

    @Test
    @Tag("one-stack")
    void aPageWithNoSuchFormGetsNoScriptAndNoCookie() {
        logIn("ann");
        browser.open("/");
        assertThat(js("return [typeof Vaadin.TypedRouterDrafts, document.cookie]"))
                .isEqualTo(List.of("undefined", ""));
        browser.open("/members/1");
        assertThat(js("return typeof Vaadin.TypedRouterDrafts")).isEqualTo("object");
    }

    @Test
    @Tag("one-stack")
    void fullStorageDoesNoHarm() {
        logIn("ann");
        browser.open("/members/1");
        js(
                "for (let size = 1 << 22, i = 0; size; ) try { sessionStorage[i++] = 'x'.repeat(size) } catch { size >>= 1 }");
        type("#name", "Anna");
        assertThat(stored()).isEmpty();
        click("#save");
        await(() -> text("#state").equals("saved"));
        assertThat(DraftsApplication.TABLE.get(1L).name()).isEqualTo("Anna");
    }
}
