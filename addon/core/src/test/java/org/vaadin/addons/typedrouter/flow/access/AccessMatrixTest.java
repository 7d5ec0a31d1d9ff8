package org.vaadin.addons.typedrouter.flow.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import accessmatrix.Cell;
import accessmatrix.Login;
import accessmatrix.User;
import accessmatrix.Vault;
import accessmatrix.Visit;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AccessCheckDecision;
import com.vaadin.flow.server.auth.AccessCheckResult;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.DefaultAccessCheckDecisionResolver;
import com.vaadin.flow.server.auth.NavigationAccessChecker;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.server.auth.NavigationContext;
import com.vaadin.flow.server.communication.UidlWriter;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.flow.document.FlowDocuments;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapPages;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Threads;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Each cell of the access matrix, without a browser. The browser tests run a pairwise choice of them with real logins. */
@Tag("soak")
class AccessMatrixTest extends MockApp implements Visit {

    private final StringBuilder responses = new StringBuilder();
    private final List<Thread> loaders = new ArrayList<>();
    private final Semaphore started = new Semaphore(0);
    private final CountDownLatch released = new CountDownLatch(1);
    private Cell cell;
    private boolean holding;

    /** The session's user. */
    private User.Account account;

    /** The user whom the thread is serving, as Spring Security's context has it. */
    private User.Account onThread;

    /** Flow holds the current request only weakly. */
    private VaadinRequest request;

    static Stream<Cell> cells() {
        return Cell.all();
    }

    @ParameterizedTest
    @MethodSource("cells")
    void onlyTheRightUserGetsIn(Cell next) {
        cell = next;
        Vault.isAdmin = () -> onThread == User.Account.ADMIN;
        Vault.whileLoading = () -> {};
        cell.run(this);
    }

    /** One checker, since Flow throws in development mode when two disagree. */
    private static AccessCheckResult check(NavigationContext context) {
        boolean refused = Vault.check(context).decision() == AccessCheckDecision.DENY
                || (!context.isErrorHandling()
                        && Vault.hasUrlRule(context.getLocation().getPath())
                        && !context.hasRole("ADMIN"));
        return refused ? context.deny("for admins") : new AnnotatedViewAccessChecker().check(context);
    }

    private static Principal principalOf(User.Account of) {
        return of.user == null ? null : () -> of.user;
    }

    private NavigationAccessControl control() {
        List<NavigationAccessChecker> checkers = List.of(AccessMatrixTest::check);
        NavigationAccessControl control = cell.login() == Login.CONTAINER
                ? new NavigationAccessControl(checkers, new DefaultAccessCheckDecisionResolver())
                : new NavigationAccessControl(checkers, new DefaultAccessCheckDecisionResolver()) {
                    @Override
                    protected Principal getPrincipal(VaadinRequest ignored) {
                        return principalOf(onThread);
                    }

                    @Override
                    protected Predicate<String> getRolesChecker(VaadinRequest ignored) {
                        return role -> role.equals(onThread.role);
                    }
                };
        switch (cell.login()) {
            case CLASS -> control.setLoginView(Vault.LoginView.class);
            case PATH -> control.setLoginView("/login");
            case OAUTH2 -> control.setLoginView("/oauth2/authorization/kc");
            case CONTAINER -> {}
        }
        return control;
    }

    @Override
    public void open(User.Account first, String url) {
        become(first);
        NavigationAccessControl control = control();
        onEachUi(ui -> ui.addBeforeEnterListener(control));
        configure(settings -> settings.withExecutor(this::execute).withDocumentChecks(control));
        trees(Vault::routes);
        start();
        VaadinServletRequest mock = VaadinServletRequest.getCurrent();
        request = new VaadinServletRequest(mock.getHttpServletRequest(), mock.getService()) {
            @Override
            public Principal getUserPrincipal() {
                return principalOf(account);
            }

            @Override
            public boolean isUserInRole(String role) {
                return role.equals(account.role);
            }
        };
        CurrentInstance.set(VaadinRequest.class, request);
        history = MemoryHistory.open(url);
        settle();
    }

    /** A loader runs only while this thread waits, so that a deferred one never ends within its request. */
    private void execute(Runnable task) {
        Thread test = Thread.currentThread();
        Thread loader = new Thread(() -> {
            while (test.getState() != Thread.State.WAITING && test.getState() != Thread.State.TIMED_WAITING) {
                LockSupport.parkNanos(100_000);
            }
            task.run();
        });
        loaders.add(loader);
        loader.start();
    }

    @Override
    public void become(User.Account next) {
        account = next;
        onThread = next;
    }

    @Override
    public void request(Consumer<UI> code) {
        code.accept(UI.getCurrent());
        settle();
    }

    @Override
    public void push(User.Account sender, Consumer<UI> code) {
        UI ui = UI.getCurrent();
        onThread = sender == null ? User.Account.NONE : sender;
        Threads.push(
                sender == null ? null : Threads.requestOf(sender.user, sender.role),
                () -> code.accept(ui),
                this::record);
        onThread = account;
        settle();
    }

    private void settle() {
        for (int round = 0; round < 2 || (!holding && !loaders.isEmpty()); round++) {
            while (round > 0 && !holding && !loaders.isEmpty()) {
                assertDoesNotThrow(() -> loaders.remove(0).join());
            }
            history.roundTrip();
            record();
        }
    }

    private void record() {
        responses.append(new UidlWriter().createUidl(UI.getCurrent(), false));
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
        assertThat(loaders).isNotEmpty();
        started.acquireUninterruptibly();
        first.run();
        holding = false;
        released.countDown();

        settle();
    }

    @Override
    public String get(String url) {
        VaadinSession session = VaadinSession.getCurrent();
        if (!url.endsWith(".xml")) {
            return FlowDocuments.answer(session, AppUrl.parse(url)).toString();
        }
        SitemapPages pages = FlowDocuments.sitemapPages(session, Vault.sitemap(), any -> true);
        return FlowDocuments.xml(pages);
    }

    @Override
    public String takeResponses() {
        String taken = responses.toString();
        responses.setLength(0);
        return taken;
    }

    @Override
    public String page() {
        return UI.getCurrent().getInternals().getTitle()
                + UI.getCurrent()
                        .getChildren()
                        .map(root -> textOf(root.getElement()))
                        .collect(Collectors.joining(" "));
    }

    private static String textOf(Element element) {
        return element.isTextNode()
                ? element.getText()
                : element.getChildren()
                        .filter(child -> child.isTextNode() || child.isVisible())
                        .map(AccessMatrixTest::textOf)
                        .collect(Collectors.joining(" "));
    }
}
