package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.RouteNotFoundError;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.RolesAllowed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** Nothing that one user has typed or loaded stays for the next user of the same UI. */
class ChangeOfUserTest extends MockApp {

    private static TestAccess access;

    private final ManualExecutor executor = new ManualExecutor();
    private boolean manual;

    record Any() {}

    public static class Name implements RouteLoader<Any, String> {
        private final String user = access.user;

        @Override
        public String load(Any params, LoadContext context) {
            return "data of " + user;
        }
    }

    @AnonymousAllowed
    public static class Desk extends Probe implements RouterLayout {
        final Workspace workspace = new Workspace();

        public Desk() {
            add(workspace);
        }
    }

    @AnonymousAllowed
    public static class Form extends Probe {
        public Form() {
            LeaveConfirmation.whenChanged(this, () -> true);
        }
    }

    @AnonymousAllowed
    public static class ReadsOnce extends Probe {
        final String data = nav.data(Name.class).get();
    }

    @AnonymousAllowed
    public static class Follows extends Probe {
        String data;

        public Follows() {
            nav.data(Name.class).subscribe(next -> data = next);
        }
    }

    @AnonymousAllowed
    @PreserveOnRefresh
    public static class Preserved extends Probe {}

    @RolesAllowed("admin")
    public static class Clinging extends Probe {
        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            event.postpone();
        }
    }

    @RolesAllowed("admin")
    public static class Secret extends Probe {}

    private void openAs(String user, String url) {
        access = new TestAccess(new AnnotatedViewAccessChecker());
        access.user = user;
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withExecutor(task -> {
            if (manual) {
                executor.execute(task);
            } else {
                task.run();
            }
        }));
        routes(layout(Shell.class)
                .children(
                        index(One.class),
                        route("form", Form.class),
                        route("once", ReadsOnce.class).loader(Name.class),
                        route("follows", Follows.class).loader(Name.class, LoaderOptions.deferred()),
                        route("preserved", Preserved.class),
                        route("clinging", Clinging.class),
                        route("photo", Three.class).modal(),
                        route("desk", Desk.class).children(route(":id", Item.class, Two.class))));
        open(url);
    }

    private void switchTo(String user) {
        access.user = user;
        view(Shell.class).nav.revalidate();
        history.roundTrip();
    }

    @ParameterizedTest
    @CsvSource({"ann, bob", "ann, ", ", bob"})
    void allTabsGoAndTheSelectedOneIsBuiltAnew(String before, String after) {
        openAs(before, "/desk/1");
        history.follow("/desk/2");
        Shell shell = view(Shell.class);
        Two draft = view(Two.class);
        switchTo(after);
        assertThat(view(Two.class)).isNotSameAs(draft);
        assertThat(view(Desk.class).workspace.getTitles()).containsExactly("2");
        assertThat(view(Shell.class)).isSameAs(shell);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFormIsBuiltAnewWithNoQuestion(boolean underAModal) {
        openAs("ann", "/form");
        Form form = view(Form.class);
        if (underAModal) {
            history.follow("/photo");
        }
        switchTo("bob");
        assertThat(view(Form.class)).isNotSameAs(form);
        assertThat(history.url()).isEqualTo(underAModal ? "/photo" : "/form");
    }

    @Test
    void aStrangerWhoLogsInKeepsTheirForm() {
        openAs(null, "/form");
        Form form = view(Form.class);
        switchTo("ann");
        assertThat(view(Form.class)).isSameAs(form);
    }

    @Test
    void aViewThatHasReadItsDataOnceIsBuiltAnew() {
        openAs("ann", "/once");
        switchTo("bob");
        assertThat(view(ReadsOnce.class).data).isEqualTo("data of bob");
    }

    @Test
    void aViewThatFollowsItsDataStaysAndGetsTheNewUsers() {
        openAs("ann", "/follows");
        Follows view = view(Follows.class);
        switchTo("bob");
        assertThat(view(Follows.class)).isSameAs(view);
        assertThat(view.data).isEqualTo("data of bob");
    }

    @Test
    void whatWasLoadingForOneUserIsLoadedAgainForTheNext() {
        openAs("ann", "/");
        manual = true;
        history.follow("/follows");
        executor.runAll();
        manual = false;
        access.user = "bob";
        history.roundTrip();
        assertThat(view(Follows.class).data).isEqualTo("data of bob");
    }

    @Test
    void aNestedRoutersViewGoesThoughItHasNoLoaderAndReturnsWithTheRole() {
        openAs("admin", "/");
        view(Shell.class).add(new NestedRouter(() -> RouteTree.of(index(Secret.class)), RouterHistory.memory("/")));
        history.roundTrip();
        assertThat(views()).contains("Secret");
        switchTo("clerk");
        assertThat(views()).doesNotContain("Secret");
        switchTo("admin");
        assertThat(views()).contains("Secret");
    }

    @Test
    void anObserverCannotPostponeTheLossOfAccess() {
        openAs("admin", "/clinging");
        switchTo("clerk");
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
    }

    @ParameterizedTest
    @CsvSource({"ann, true", "bob, false"})
    void aPreservedViewSurvivesAReloadOnlyForItsUser(String user, boolean same) {
        openAs("ann", "/preserved");
        Preserved before = view(Preserved.class);
        history.roundTrip();
        access.user = user;
        reload();
        assertThat(view(Preserved.class) == before).isEqualTo(same);
    }
}
