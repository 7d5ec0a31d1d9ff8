package org.vaadin.addons.typedrouter.navigation.internal.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteNotFoundError;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.auth.NavigationAccessChecker;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

class AccessControlTest extends MockApp {

    private TestAccess access;

    @RolesAllowed("admin")
    public static class Admin extends Probe.Frame {}

    @PermitAll
    public static class Users extends Probe {}

    @RolesAllowed("admin")
    public static class Secret extends Probe {}

    @AnonymousAllowed
    public static class Login extends Probe {}

    @AnonymousAllowed
    public static class WithAside extends Probe.Frame {
        public WithAside() {
            add(new Outlet("aside"));
        }
    }

    @Route(value = "stock", layout = Admin.class)
    @PermitAll
    public static class StockUsers extends Probe {}

    record UserList() implements Destination {}

    public static class Watcher implements RouteGuard, RouteLoader<UserList, String> {
        @Override
        public void check(GuardContext context) {
            Events.add("ran guard");
        }

        @Override
        public String load(UserList params, LoadContext context) {
            Events.add("ran loader");
            return "secret";
        }
    }

    private void openAs(String user, NavigationAccessChecker checker, String url) {
        access = new TestAccess(checker);
        access.user = user;
        access.setLoginView(Login.class);
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withExecutor(Runnable::run));
        stock(StockUsers.class);
        routes(layout(WithAside.class)
                .errorView(Oops.class)
                .children(
                        index(Home.class, One.class),
                        route("login", Login.class),
                        route("aside", One.class).outlet("aside", Secret.class),
                        route("photo", Two.class).modal(new Home()),
                        route("kept", Secret.class).keepAlive(),
                        route("mine", Three.class).keepAlive(),
                        redirect("moved", "/admin/users"),
                        route("admin", Admin.class)
                                .notFoundView(Missing.class)
                                .children(
                                        route("users", UserList.class, Users.class)
                                                .guard(Watcher.class)
                                                .loader(
                                                        Watcher.class,
                                                        LoaderOptions.blocking().withStaleTime(Duration.ofHours(1))),
                                        lazy("lazy", () -> RouteTree.of(index(Users.class))))));
        open(url);
    }

    private void openAs(String user, String url) {
        openAs(user, new AnnotatedViewAccessChecker(), url);
    }

    /** An application with no view of its own for a denial says "not found". */
    private static void assertDenied() {
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
    }

    private static void assertNothingProtectedRan() {
        assertThat(Events.take())
                .noneMatch(event -> event.matches("(new|attach) (Admin|Users|StockUsers|Secret|Missing)|ran .*"));
    }

    @Test
    void aRoleOnALayoutHoldsForEveryWayOfArriving() {
        openAs("clerk", "/admin/users");
        assertDenied();
        List<Runnable> ways = List.of(
                () -> history.follow("/admin/users"),
                () -> view(One.class).nav.navigate(new UserList()),
                () -> UI.getCurrent().navigate("admin/users"),
                () -> history.follow("/moved"),
                () -> history.follow("/admin/lazy"),
                () -> history.follow("/admin/unknown"),
                () -> history.follow("/stock"),
                () -> history.back());
        for (Runnable way : ways) {
            history.follow("/");
            way.run();
            assertDenied();
        }
        assertNothingProtectedRan();
    }

    @Test
    void theRightRoleGetsIn() {
        openAs("admin", "/admin/users");
        assertThat(views()).containsExactly("WithAside", "Admin", "Users");
    }

    @Test
    void anAnonymousUserIsSentToLogInAndTheUrlIsRemembered() {
        openAs(null, "/admin/users?x=1");
        assertThat(views()).containsExactly("WithAside", "Login");
        assertThat(history.entries()).containsExactly("/login?x=1");
        assertThat(VaadinRequest.getCurrent()
                        .getWrappedSession()
                        .getAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT))
                .isEqualTo("admin/users?x=1");
        assertNothingProtectedRan();
    }

    @Test
    void aPathCheckerSeesOneSpellingOfEachPath() {
        openAs(
                "clerk",
                context -> context.isErrorHandling()
                                || !context.getLocation().getPath().startsWith("admin/")
                        ? context.allow()
                        : context.deny("no"),
                "/");
        for (String spelling : List.of("/admin/users", "/%61dmin/users", "/admin//users", "/admin/users/")) {
            history.follow(spelling);
        }
        assertNothingProtectedRan();
    }

    @Test
    void aCheckerThatLooksAtTheQueryIsAskedOnASearchWrite() {
        openAs(
                "clerk",
                context -> context.isErrorHandling()
                                || context.getLocation()
                                        .getQueryParameters()
                                        .getParameters("tenant")
                                        .isEmpty()
                        ? context.allow()
                        : context.deny("no"),
                "/");
        List<AppUrl> heard = new ArrayList<>();
        view(One.class).nav.url().subscribe(heard::add);
        view(One.class).nav.setSearchParams(SearchParams.of("tenant", "other"));
        history.roundTrip();
        assertDenied();
        assertThat(heard).isEmpty();
    }

    @Test
    void aLazyPrefixIsNoMoreOpenToSpringSecurityThanItsLayouts() {
        openAs(null, "/");
        RouteConfiguration flow = RouteConfiguration.forApplicationScope();
        assertThat(flow.getRoute("admin/lazy/x").orElseThrow().isAnnotationPresent(AnonymousAllowed.class))
                .isFalse();
        assertThat(flow.getRoute("moved").orElseThrow()).hasAnnotation(AnonymousAllowed.class);
    }

    @Test
    void aDeniedNamedOutletStaysEmpty() {
        openAs("clerk", "/aside");
        assertThat(views()).containsExactly("WithAside", "One");
        assertNothingProtectedRan();
    }

    @Test
    void aDeniedUsersPreloadRunsNothing() {
        openAs("clerk", "/");
        preload(AppUrl.parse("/admin/users"));
        assertThat(view(One.class).nav.canAccess(new UserList())).isFalse();
        assertThat(view(One.class).nav.canAccess(new Home())).isTrue();
        assertNothingProtectedRan();
    }

    @Test
    void aBackgroundFromHistoryPassesAccessControlOrTheDefaultShows() {
        openAs("admin", "/admin/users");
        history.follow("/photo");
        access.user = "clerk";
        Events.clear();
        reload();
        assertThat(views()).containsExactly("WithAside", "One", "Two");
        assertNothingProtectedRan();
    }

    @Test
    void aKeptViewIsCheckedOnReturnAndAllAreDroppedWhenTheUserChanges() {
        openAs("admin", "/kept");
        history.follow("/mine");
        Three admins = view(Three.class);
        access.user = "clerk";
        Events.clear();
        history.back();
        assertNothingProtectedRan();
        history.forward();
        assertThat(view(Three.class)).isNotSameAs(admins);
        assertThat(view(Three.class).nav.keptViews().list()).isEmpty();
    }

    @Test
    void nothingCachedForOneUserReachesAnother() {
        openAs("admin", context -> context.allow(), "/admin/users");
        history.follow("/");
        history.back();
        assertThat(Events.take("ran loader")).hasSize(1);
        history.forward();
        access.user = "another";
        history.back();
        assertThat(Events.take("ran loader")).hasSize(1);
    }
}
