package org.vaadin.addons.typedrouter.flow.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.RouteNotFoundError;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;

/** Flow allows any class at the path of its login URL. That is right for the login view and its own layouts, and for nothing else. */
class LoginPathTest extends MockApp {

    private static final String PROVIDER = "/oauth2/authorization/kc";

    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());

    record Any() {}

    record Branch(String owner, String repository, String branch) implements Destination {}

    record Payment(long id) implements Destination {}

    @RolesAllowed("admin")
    public static class SecretView extends Probe {}

    @RolesAllowed("admin")
    public static class SecretLayout extends Probe.Frame {}

    public static class SecretData implements RouteLoader<Any, String> {
        @Override
        public String load(Any params, LoadContext context) {
            Events.add("new SecretData");
            return "secret";
        }
    }

    /** Like the login view, it has no annotation. */
    public static class LoginLayout extends Probe.Frame {
        public LoginLayout() {
            add(new Outlet("aside"));
            add(new NestedRouter(
                    () -> RouteTree.of(
                            index(One.class),
                            route("pay/:id", Payment.class, SecretView.class).loader(SecretData.class),
                            route("login", SecretView.class)),
                    RouterHistory.hash("/")));
        }
    }

    public static class Login extends Probe {}

    private void declare(String loginUrl, RouteNode... nodes) {
        access.setLoginView(loginUrl);
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(nodes);
    }

    private void declareLoginPage() {
        declare(
                "/login",
                layout(LoginLayout.class).children(route("login", Login.class).outlet("aside", SecretView.class)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/login", "/login/", "/%6Cogin", "/login?error"})
    void theLoginViewAndItsLayoutShowButNothingElseThatIsProtected(String path) {
        declareLoginPage();
        open(path + "#/pay/7");
        assertThat(views()).containsExactly("LoginLayout", "Login");
        view(NestedRouter.class).navigator().navigate("/login");
        history.roundTrip();
        assertThat(Events.take("new Secret")).isEmpty();
        view(NestedRouter.class).navigator().navigate("/");
        assertThat(views()).contains("One");
    }

    @Test
    void theRightRoleSeesAllOfTheLoginPage() {
        access.user = "admin";
        declareLoginPage();
        open("/login#/pay/7");
        assertThat(Events.take("new Secret")).containsExactly("new SecretView", "new SecretData", "new SecretView");
    }

    static Stream<RouteNode> routesThatOnlyHappenToFitTheProvidersUrl() {
        return Stream.of(
                layout(SecretLayout.class)
                        .loader(SecretData.class)
                        .notFoundView(Missing.class)
                        .children(route("home", One.class)),
                route("*", SecretView.class).loader(SecretData.class),
                route(":owner/:repository/:branch", Branch.class, SecretView.class)
                        .loader(SecretData.class));
    }

    @ParameterizedTest
    @MethodSource("routesThatOnlyHappenToFitTheProvidersUrl")
    void aLinkToTheProviderLoadsItsDocument(RouteNode route) {
        declare(PROVIDER, route("open", One.class), route);
        open("/open");
        List<BrowserCommand> commands = new ArrayList<>();
        UiRouter.of(UI.getCurrent()).setBrowser(new Browser() {
            @Override
            public void takeOver() {}

            @Override
            public void send(BrowserCommand command) {
                commands.add(command);
            }
        });
        history.follow(PROVIDER);
        assertThat(commands).extracting(command -> command.load).containsExactly(PROVIDER);
        assertThat(views()).containsExactly("One");
        assertThat(Events.take("new Secret")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("routesThatOnlyHappenToFitTheProvidersUrl")
    void aDocumentAtThatUrlIsDeniedAndNotSentToItself(RouteNode route) {
        declare(PROVIDER, route("", One.class), route);
        open(PROVIDER);
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
        assertThat(UI.getCurrent().getInternals().containsPendingJavascript("window.open"))
                .isFalse();
        assertThat(Events.take("new Secret")).isEmpty();
    }
}
