package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.testkit.RouterAssertions;
import org.vaadin.addons.typedrouter.url.SearchParams;

class NestedRouterTest extends MockApp {

    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());
    private final ManualExecutor executor = new ManualExecutor();

    private boolean runsAtOnce;

    record Step(int number) implements Destination {}

    record Paging(@UrlDefault("1") int page) {}

    record Note(String text) {}

    record None() {}

    @AnonymousAllowed
    public static class StepView extends Probe {
        final SearchState<Paging> paging = SearchState.of(this, Paging.class);
        final Link next = new Link("Next", new Step(9));
        final Link item = new Link("Item", new Item(5));
        boolean changed;
        BlockedNavigation question;

        public StepView() {
            add(next, item);
            nav.block(attempt -> changed && attempt.leavesView(), blocked -> question = blocked);
        }
    }

    @RolesAllowed("admin")
    public static class Closed extends Probe.Frame {}

    @AnonymousAllowed
    public static class Forwarder extends Probe {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            event.forwardTo("items/5");
        }
    }

    public static class Data implements RouteLoader<None, String> {
        @Override
        public String load(None none, LoadContext context) {
            Events.add("load");
            return "data";
        }
    }

    public static class ToItem implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            throw Redirect.to(new Item(5));
        }
    }

    static RouteTree inner() {
        return RouteTree.of(layout(Inner.class)
                .children(
                        route("steps/:number", Step.class, StepView.class),
                        route("data", Three.class)
                                .loader(Data.class, LoaderOptions.deferred())
                                .title("Data")
                                .menu(),
                        route("closed", Closed.class).loader(Data.class).children(index(Three.class)),
                        route("guarded", Three.class).guard(ToItem.class),
                        route("forwarder", Forwarder.class),
                        route("photo", Missing.class).modal(),
                        redirect("old", "steps/3")));
    }

    private void openPage(String url) {
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withExecutor(
                        task -> (runsAtOnce ? (Executor) Runnable::run : executor).execute(task))
                .withPendingMinimum(Duration.ZERO));
        routes(layout(Shell.class)
                .children(
                        index(Home.class, One.class),
                        route("items/:id", Item.class, Two.class),
                        redirect("moved", "/")));
        open(url);
    }

    private NestedRouter add(RouterHistory kind) {
        NestedRouter router = new NestedRouter(NestedRouterTest::inner, kind);
        view(One.class).add(router);
        history.roundTrip();
        return router;
    }

    private NestedRouter inMemory() {
        openPage("/?page=7");
        return add(RouterHistory.memory(new Step(1)));
    }

    private String urlOf(NestedRouter router) {
        history.roundTrip();
        return router.navigator().url().get().toString();
    }

    @Test
    void handlesAndLinksBelongToTheNearestRouter() {
        NestedRouter router = inMemory();
        StepView step = view(StepView.class);
        assertThat(step.paging.get().page()).isEqualTo(1);
        step.paging.set(new Paging(2));
        assertThat(urlOf(router)).isEqualTo("/steps/1?page=2");
        RouterAssertions.follow(history, step.next);
        assertThat(urlOf(router)).isEqualTo("/steps/9");
        step.nav.navigate("/old");
        assertThat(urlOf(router)).isEqualTo("/steps/3");
        assertThat(history.entries()).containsExactly("/?page=7");
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(One.class);
        assertThat(RouteConfiguration.forApplicationScope().isRouteRegistered(StepView.class))
                .isFalse();
    }

    @Test
    void theOuterRouterIsReachedByItsHandleAndByItsDestinations() {
        inMemory();
        StepView step = view(StepView.class);
        List<String> heard = new ArrayList<>();
        step.nav.outer().url().subscribe(url -> heard.add(url.toString()));
        history.roundTrip();
        step.nav.outer().setSearchParams(SearchParams.of("page", "8"));
        history.roundTrip();
        assertThat(heard).containsExactly("/?page=7", "/?page=8");
        assertThat(step.item.getHref()).contains("items/5");
        RouterAssertions.follow(history, step.item);
        assertThat(views()).containsExactly("Shell", "Two");
    }

    @Test
    void aViewThatHasBeenLeftMovesNeitherRouter() {
        NestedRouter router = inMemory();
        StepView step = view(StepView.class);
        router.navigator().navigate("/nope");
        history.roundTrip();
        step.nav.navigate(new Item(5));
        step.nav.outer().navigate("/items/6");
        assertThat(history.entries()).containsExactly("/?page=7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/guarded", "/forwarder"})
    void aRedirectToARouteOfThePageLeavesThePage(String path) {
        inMemory().navigator().navigate(path);
        assertThat(history.url()).isEqualTo("/items/5");
    }

    @Test
    void severalRoutersOnAPageAreIndependent() {
        NestedRouter first = inMemory();
        NestedRouter second = add(RouterHistory.memory("/steps/5"));
        first.navigator().navigate(new Step(2));
        assertThat(List.of(urlOf(first), urlOf(second))).containsExactly("/steps/2", "/steps/5");
    }

    @Test
    void memoryHistoryGoesBackAndForwardWithinItsBound() {
        openPage("/");
        NestedRouter router = add(RouterHistory.memory("/steps/1").withMaxEntries(3));
        List<Boolean> canGoBack = new ArrayList<>();
        router.canGo(-1).subscribe(canGoBack::add);
        for (int number = 2; number <= 5; number++) {
            history.roundTrip();
            router.navigator().navigate(new Step(number));
        }
        router.navigator().navigate(-2);
        assertThat(urlOf(router)).isEqualTo("/steps/3");
        router.navigator().navigate(-1);
        assertThat(urlOf(router)).isEqualTo("/steps/3");
        assertThat(canGoBack).containsExactly(false, true, false);
        router.navigator().navigate(1);
        assertThat(urlOf(router)).isEqualTo("/steps/4");
        assertThat(router.canGo(2).get()).isFalse();
    }

    @Test
    void itCanBeUsedBeforeItIsAttached() {
        openPage("/");
        NestedRouter router = new NestedRouter(NestedRouterTest::inner, RouterHistory.memory("/steps/1"));
        router.navigator().navigate(new Step(2));
        view(One.class).add(router);
        assertThat(urlOf(router)).isEqualTo("/steps/2");
        assertThat(router.canGo(-1).get()).isTrue();
    }

    @Test
    void accessControlIsAskedAboutEachViewAndLayoutAndAgainWhenThePageNavigates() {
        NestedRouter router = inMemory();
        Events.clear();
        router.navigator().navigate("/closed");
        executor.runAll();
        history.roundTrip();
        assertThat(Events.take()).noneMatch(event -> event.startsWith("new") || event.equals("load"));
        assertThat(router.getElement().getTextRecursively()).isEqualTo("You do not have access to this.");

        router.navigator().navigate(new Step(1));
        history.roundTrip();
        access.user = "admin";
        runsAtOnce = true;
        router.navigator().navigate("/closed");
        history.roundTrip();
        assertThat(views()).endsWith("Closed", "Three");
        access.user = "clerk";
        history.follow("/?page=1");
        assertThat(views()).containsExactly("Shell", "One");
    }

    @Test
    void aBlockerInsideIsAskedWhenThePageLeavesAndOnlyThen() {
        inMemory();
        StepView step = view(StepView.class);
        step.changed = true;
        history.follow("/?page=8");
        assertThat(step.question).isNull();
        assertThat(UiRouter.of(UI.getCurrent()).blocksUnload()).isTrue();
        history.follow("/items/5");
        assertThat(history.url()).isEqualTo("/?page=8");
        step.question.proceed();
        assertThat(history.url()).isEqualTo("/items/5");
    }

    @Test
    void thePagesEventsDoNotEnterItsViews() {
        inMemory();
        Events.clear();
        history.follow("/?page=8");
        assertThat(Events.take()).contains("enter One").doesNotContain("enter StepView", "after StepView");
    }

    @Test
    void itsLoadersAreAwaitedRevalidatedAndCancelledWithIt() {
        NestedRouter router = inMemory();
        router.navigator().navigate("/data");
        history.roundTrip();
        assertThat(view(One.class).nav.status().get()).isEqualTo(NavigationStatus.LOADING);
        executor.runAll();
        history.roundTrip();
        assertThat(views()).endsWith("Three");

        view(One.class).nav.revalidate();
        history.roundTrip();
        executor.runAll();
        history.roundTrip();
        assertThat(Events.take("load")).hasSize(2);

        view(Three.class).nav.revalidate();
        history.roundTrip();
        history.follow("/items/5");
        executor.runAll();
        assertThat(Events.take("load")).isEmpty();
        assertThat(view(Two.class).nav.status().get()).isEqualTo(NavigationStatus.IDLE);
    }

    @Test
    void itsModalGoesAndComesWithIt() {
        NestedRouter router = inMemory();
        router.navigator().navigate("/photo");
        history.roundTrip();
        StepView step = view(StepView.class);
        router.removeFromParent();
        history.roundTrip();
        assertThat(views()).containsExactly("Shell", "One");
        view(One.class).add(router);
        history.roundTrip();
        assertThat(views()).endsWith("StepView", "Missing");
        view(Missing.class).nav.closeModal();
        assertThat(urlOf(router)).isEqualTo("/steps/1");
        assertThat(view(StepView.class)).isSameAs(step);
    }

    @Test
    void aMutationOfAClosedDialogStillRevalidatesThePage() {
        openPage("/");
        NestedRouter router = new NestedRouter(NestedRouterTest::inner, RouterHistory.memory("/steps/1"));
        UI.getCurrent().add(router);
        history.roundTrip();
        view(StepView.class).nav.submit(() -> "saved");
        router.removeFromParent();
        int before = RouterData.in(UI.getCurrent()).invalidations();
        history.roundTrip();
        executor.runAll();
        history.roundTrip();
        assertThat(RouterData.in(UI.getCurrent()).invalidations()).isEqualTo(before + 1);
    }

    @Test
    void hashHistoryLeavesThePagesPathSearchAndStateAlone() {
        openPage("/");
        view(One.class).nav.navigate("/?b=1&a=2", NavigateOptions.push().withState(new Note("page")));
        NestedRouter router = add(RouterHistory.hash("/steps/1"));
        Events.clear();
        StepView step = view(StepView.class);
        assertThat(step.next.getHref()).contains("./?b=1&a=2#/steps/9");
        step.nav.navigate("/steps/2?page=3#top", NavigateOptions.push().withState(new Note("step")));
        history.roundTrip();
        step.paging.set(new Paging(4));
        assertThat(history.entries())
                .containsExactly(
                        "/", "/?b=1&a=2#/steps/1", "/?b=1&a=2#/steps/2?page=3#top", "/?b=1&a=2#/steps/2?page=4#top");
        history.back();
        assertThat(urlOf(router)).isEqualTo("/steps/2?page=3#top");
        assertThat(step.nav.state(Note.class).get()).contains(new Note("step"));
        assertThat(view(One.class).nav.state(Note.class).get()).contains(new Note("page"));
        assertThat(Events.take()).noneMatch(event -> event.endsWith("One"));
    }

    @Test
    void aHashSurvivesARedirectAndOneThatIsNoPathIsLeftToThePage() {
        openPage("/moved#/steps/4");
        NestedRouter router = add(RouterHistory.hash("/steps/1"));
        assertThat(urlOf(router)).isEqualTo("/steps/4");
        history.follow("/#notes");
        assertThat(urlOf(router)).isEqualTo("/steps/4");
        assertThat(history.entries()).containsExactly("/#/steps/4", "/#notes");
    }

    @Test
    void aSecondHashRouterIsRefused() {
        openPage("/");
        add(RouterHistory.hash("/steps/1"));
        assertThatThrownBy(() -> add(RouterHistory.hash("/steps/2")))
                .hasMessageContainingAll("A page has one hash", "RouterHistory.memory");
        assertThat(history.url()).isEqualTo("/#/steps/1");
    }

    @Test
    void mistakesAreRefusedWhenItIsMade() {
        openPage("/");
        assertThatThrownBy(() -> new NestedRouter(NestedRouterTest::inner, RouterHistory.memory(new Item(1))))
                .hasMessageContaining("No route has the destination");
        assertThatThrownBy(() -> new NestedRouter(
                        () -> inner().locales(LocalePrefixes.withDefault(Locale.ENGLISH)), RouterHistory.memory("/")))
                .hasMessageContaining("concern the page's address");
        assertThatThrownBy(() -> RouterHistory.memory("/").withMaxEntries(1)).hasMessageContaining("at least 2");
    }

    @Test
    void aRouterThatIsDetachedWhileItLoadsLoadsAgainWhenItReturns() {
        openPage("/");
        NestedRouter router = add(RouterHistory.memory("/data"));
        router.removeFromParent();
        history.roundTrip();
        view(One.class).add(router);
        history.roundTrip();
        executor.runAll();
        history.roundTrip();
        assertThat(views()).endsWith("Inner", "Three");
    }
}
