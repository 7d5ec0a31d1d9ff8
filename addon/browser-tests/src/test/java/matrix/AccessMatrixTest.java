package matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import accessmatrix.Cell;
import accessmatrix.Login;
import accessmatrix.User;
import accessmatrix.Vault;
import accessmatrix.Visit;
import browser.BrowserTest;
import browser.Stacks;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.shared.ui.Transport;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.WebDriverException;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

/** The access matrix in a browser: each pair of a way in, a way to protect, a real login, a user and a push transport. */
class AccessMatrixTest extends BrowserTest implements Visit {

    /** Notes the secrets in all that reaches the page, where the next document finds them too. */
    private static final String WIRETAP = """
            const note = (text) => (sessionStorage.heard = (sessionStorage.heard ?? '') + (`${text}`.match(/secret \\w+ \\w+/g) ?? []) + ';');
            const send = XMLHttpRequest.prototype.send;
            XMLHttpRequest.prototype.send = function (body) {
              this.addEventListener('progress', () => note(this.responseText));
              send.call(this, body);
            };
            window.WebSocket = class extends WebSocket {
              constructor(...all) {
                super(...all);
                this.addEventListener('message', (event) => note(event.data));
              }
            };
            """;

    private static final String IS_QUIET = """
            const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
            return document.readyState === 'complete'
              && (!!document.querySelector('#provider') || (clients.some((client) => client.getByNodeId) && !clients.some((client) => client.isActive())));
            """;

    private static SecurityContextHolderStrategy strategyOfOtherTests;

    private final Semaphore started = new Semaphore(0);
    private final CountDownLatch released = new CountDownLatch(1);
    private Login login = Login.CLASS;
    private HttpSession session;
    private Object wiretap;
    private boolean holding;
    private int actions;

    record Case(Cell cell, Transport transport) {}

    static List<Case> cases() {
        List<Case> all = Cell.all()
                .flatMap(cell -> Stream.of(Transport.WEBSOCKET_XHR, Transport.WEBSOCKET, Transport.LONG_POLLING)
                        .map(transport -> new Case(cell, transport)))
                // Flow takes the user of the handshake if the session has none, so that logout must end the session.
                .filter(each ->
                        !(each.transport() == Transport.WEBSOCKET && each.cell().logsOutInTheUi()))
                .toList();
        List<Case> pairs = Cell.pairwise(
                all,
                each -> List.of(
                        each.cell().way(),
                        each.cell().protection(),
                        each.cell().login(),
                        each.cell().user(),
                        each.transport()));
        return IntStream.range(0, pairs.size())
                .filter(Stacks::runs)
                .mapToObj(pairs::get)
                .toList();
    }

    @Override
    protected String baseUrl() {
        return VaultApplication.baseUrl(login);
    }

    @BeforeAll
    static void knowTheSessionsUser() {
        strategyOfOtherTests = SecurityContextHolder.getContextHolderStrategy();
        SecurityContextHolder.setContextHolderStrategy(VaultApplication.STRATEGY);
    }

    @AfterAll
    static void restoreTheStrategy() {
        SecurityContextHolder.setContextHolderStrategy(strategyOfOtherTests);
    }

    @BeforeEach
    void tapTheWire() {
        VaultApplication.transport = Transport.WEBSOCKET_XHR;
        Vault.whileLoading = () -> {};
        wiretap = devTools("Page.addScriptToEvaluateOnNewDocument", Map.of("source", WIRETAP))
                .get("identifier");
    }

    @AfterEach
    void cleanUp() {
        released.countDown();
        devTools("Page.removeScriptToEvaluateOnNewDocument", Map.of("identifier", wiretap));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void onlyTheRightUserGetsIn(Case next) {
        login = next.cell().login();
        VaultApplication.transport = next.transport();
        next.cell().run(this);
    }

    @Test
    void aLinkToTheLoginUrlReachesTheProvider() {
        login = Login.OAUTH2;
        open(User.Account.NONE, "/");
        request(ui -> ui.add(new Anchor(VaultApplication.PROVIDER.substring(1), "Log in")));
        find("a").click();
        assertThat(text("#provider")).isEqualTo("The provider");
    }

    @Test
    void theTitlesOfTabsLeaveTheBrowserWithTheirUser() {
        String stored =
                "return Object.entries(sessionStorage).filter(([key]) => key.startsWith('typed-router-tabs')).join()";
        open(User.Account.ADMIN, "/desk/view");
        browser.open("/signin");
        assertThat(js(stored)).asString().contains("secret+view+title");
        open(User.Account.NONE, "/signin");
        assertThat(js(stored)).isEqualTo("");
    }

    @Override
    public void open(User.Account account, String url) {
        session = new HttpSession(login, account);
        devTools(
                "Network.setCookie",
                Map.of(
                        "url",
                        baseUrl(),
                        "name",
                        "JSESSIONID",
                        "value",
                        session.cookie().getValue()));
        browser = new RouterBrowser(driver, baseUrl());
        browser.open(url);
        await(() -> {
            UI ui = VaultApplication.ui;
            AtomicBoolean connected = new AtomicBoolean();
            ui.accessSynchronously(
                    () -> connected.set(ui.getInternals().getPushConnection().isConnected()));
            return connected.get();
        });
        js("window.actions = 0; delete sessionStorage.heard");
    }

    /** As when the user logs in or out in another tab, or an administrator changes their roles. */
    @Override
    public void become(User.Account account) {
        VaultApplication.ui
                .getSession()
                .getSession()
                .setAttribute(
                        HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY,
                        new SecurityContextImpl(
                                account.user == null
                                        ? new AnonymousAuthenticationToken(
                                                "matrix",
                                                "anonymousUser",
                                                AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS"))
                                        : UsernamePasswordAuthenticationToken.authenticated(
                                                account.user,
                                                null,
                                                AuthorityUtils.createAuthorityList("ROLE_" + account.role))));
    }

    @Override
    public void request(Consumer<UI> code) {
        perform(code, () -> js("document.body.dispatchEvent(new Event('matrix-run'))"));
    }

    @Override
    public void push(User.Account sender, Consumer<UI> code) {
        UI receiver = VaultApplication.ui;
        perform(code, () -> {
            if (sender == null) {
                assertDoesNotThrow(() -> receiver.access(() -> VaultApplication.action.accept(receiver))
                        .get());
            } else {
                assertThat(new HttpSession(login, sender).get("/broadcast")).isEqualTo(sender.user);
            }
        });
    }

    private void perform(Consumer<UI> code, Runnable trigger) {
        int number = ++actions;
        VaultApplication.action = ui -> {
            ui.getPage().executeJs("window.actions = $0", number);
            code.accept(ui);
        };
        trigger.run();
        // A stranger who is sent to log in gets a new document, which has no count.
        await(() -> holds("return window.actions !== arguments[0]", number - 1));
        if (!holding) {
            settle();
        }
    }

    private void settle() {
        // Twice, because one step often hands over to the next through a timer.
        await(() -> holds(IS_QUIET)
                && holds("return new Promise((done) => setTimeout(done, 10, true))")
                && holds(IS_QUIET));
    }

    private boolean holds(String script, Object... arguments) {
        try {
            return Boolean.TRUE.equals(js(script, arguments));
        } catch (WebDriverException documentIsBeingReplaced) {
            return false;
        }
    }

    @Override
    public void holdLoaders() {
        holding = true;
        Vault.whileLoading = () -> {
            started.release();
            assertDoesNotThrow(() -> released.await());
        };
    }

    @Override
    public void releaseLoaders(Runnable first) {
        await(started::tryAcquire);
        first.run();
        holding = false;
        released.countDown();
        settle();
    }

    @Override
    public String get(String url) {
        return session.get(url);
    }

    @Override
    public String takeResponses() {
        return (String) js("const { heard = '' } = sessionStorage; delete sessionStorage.heard; return heard");
    }

    @Override
    public String page() {
        return (String) js("return `${document.title} ${document.body?.innerText}`");
    }
}
