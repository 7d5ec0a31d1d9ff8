package org.vaadin.addons.typedrouter.flow.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.RouteNotFoundError;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Submission;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Threads;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** Checks, guards, loaders and views run in the request of the user whose UI it is, whichever thread has asked for them. */
class CallersTest extends MockApp {

    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());

    record Any() {}

    @RolesAllowed("admin")
    public static class Secret extends Probe {}

    public static class Watcher implements RouteGuard, RouteLoader<Any, String> {
        @Override
        public void check(GuardContext context) {
            Events.add("ran guard");
        }

        @Override
        public String load(Any params, LoadContext context) {
            Events.add("ran loader");
            return "data";
        }
    }

    private void openAs(String user) {
        access.user = user;
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(
                index(One.class),
                route("open", Two.class).guard(Watcher.class).loader(Watcher.class),
                route("admin", Secret.class).guard(Watcher.class).loader(Watcher.class));
        open("/");
        Events.clear();
    }

    /** The sender's user is what access control finds on the thread, as with Spring Security. */
    private void pushAsAdmin(Runnable code) {
        String receiver = access.user;
        access.user = "admin";
        Threads.pushFromTheRequestOf("admin", code);
        access.user = receiver;
    }

    static Stream<Consumer<String>> waysToNavigate() {
        return Stream.of(
                path -> view(One.class).nav.navigate("/" + path),
                path -> UI.getCurrent().navigate(path),
                path -> {
                    view(One.class)
                            .nav
                            .fragment()
                            .subscribe(now -> view(One.class).nav.navigate("/" + path));
                });
    }

    @ParameterizedTest
    @MethodSource("waysToNavigate")
    void anAdminsBroadcastDoesNotLetAStrangerIn(Consumer<String> navigate) {
        openAs(null);
        pushAsAdmin(() -> navigate.accept("admin"));
        assertThat(Events.take()).isEmpty();
        history.roundTrip();
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
        assertThat(Events.take()).noneMatch(event -> event.matches("ran .*|new Secret"));
    }

    @ParameterizedTest
    @MethodSource("waysToNavigate")
    void aNavigationFromAPlainThreadRunsInTheNextRequest(Consumer<String> navigate) {
        openAs("admin");
        Threads.pushFromAPlainThread(() -> navigate.accept("admin"));
        assertThat(Events.take()).isEmpty();
        assertThat(history.entries()).containsExactly("/", "/admin");
        assertThat(Events.take()).containsSubsequence("ran guard", "ran loader", "new Secret");
    }

    @Test
    void theUsersOwnNavigationEndsOneThatWasPushed() {
        openAs("admin");
        Threads.pushFromAPlainThread(() -> view(One.class).nav.navigate("/admin"));
        view(One.class).nav.navigate("/open");
        assertThat(history.entries()).containsExactly("/", "/open");
    }

    @Test
    void aBlockerThatIsAnsweredFromAnotherUsersRequestDoesNotLendThatUser() {
        openAs("clerk");
        List<BlockedNavigation> asked = new ArrayList<>();
        view(One.class).nav.block(attempt -> true, asked::add);
        history.follow("/admin");
        pushAsAdmin(() -> asked.get(0).proceed());
        history.roundTrip();
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
        assertThat(Events.take()).noneMatch(event -> event.matches("ran .*|new Secret"));
    }

    @Test
    void aMutationThatIsSubmittedInABroadcastRunsAsTheReceiver() {
        openAs("clerk");
        List<Submission<String>> heard = new ArrayList<>();

        pushAsAdmin(() -> view(One.class).nav.submit(() -> access.user).subscribe(heard::add));
        history.roundTrip();

        assertThat(heard).last().isEqualTo(new Submission<>(false, Optional.of("clerk"), Optional.empty()));
    }

    @Test
    void anotherUsersPushIsNoChangeOfUser() {
        openAs("clerk");
        history.follow("/open");
        Two page = view(Two.class);
        Events.clear();
        pushAsAdmin(() -> page.add(new Link("Home", "/")));
        history.roundTrip();
        assertThat(Events.take()).isEmpty();
        assertThat(view(Two.class)).isSameAs(page);
    }
}
