package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.InternalServerError;
import com.vaadin.flow.router.NotFoundException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.LoadState;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.Views.Detail;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Spinner;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** A revalidation gets in the way of neither a navigation nor a load that is running. */
class RevalidationTest extends MockApp {

    private static final AtomicInteger version = new AtomicInteger();
    private static boolean deleted;

    private final ManualExecutor executor = new ManualExecutor();
    private final TestClock clock = new TestClock();
    private boolean manual;

    record Orders() implements Destination {}

    public static class ListLoader implements RouteLoader<Orders, String> {
        @Override
        public String load(Orders orders, LoadContext context) {
            Events.add("load list");
            return "v" + version.incrementAndGet();
        }
    }

    public static class Order implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            Events.add("load order");
            if (deleted) {
                throw new NotFoundException();
            }
            return "order";
        }
    }

    public static class Exists implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (deleted || context.url().search().has("tenant")) {
                throw Redirect.to("/");
            }
        }
    }

    public static class ListView extends Probe {
        final List<String> heard = new ArrayList<>();

        public ListView() {
            nav.data(ListLoader.class).subscribe(heard::add);
        }
    }

    private void openAt(String url, LoaderOptions list) {
        version.set(0);
        deleted = false;
        configure(settings -> settings.withClock(clock).withExecutor(task -> {
            if (manual) {
                executor.execute(task);
            } else {
                task.run();
            }
        }));
        routes(layout(Shell.class)
                .notFoundView(Missing.class)
                .children(
                        index(Home.class, One.class),
                        route("orders", Orders.class, ListView.class).loader(ListLoader.class, list),
                        route("orders/:id", Item.class, Two.class).loader(Order.class, LoaderOptions.deferred()),
                        route("guarded", Three.class).guard(Exists.class)));
        open(url);
        manual = true;
        Events.clear();
    }

    private void finishWork() {
        executor.runAll();
        history.roundTrip();
    }

    private void poll(int times) {
        for (int i = 0; i < times; i++) {
            view(Shell.class).nav.revalidate();
            history.roundTrip();
        }
    }

    @ParameterizedTest
    @CsvSource({"/orders/7, true", "/orders/7, false", "/guarded, true", "/guarded, false"})
    void aMutationThatDeletesThePageArrivesWhereItLeads(String url, boolean byRedirect) {
        openAt(url, LoaderOptions.deferred());
        Navigator nav = Navigator.of(UI.getCurrent().getCurrentView());
        nav.submit(() -> {
                    deleted = true;
                    if (byRedirect) {
                        throw Redirect.to(new Orders());
                    }
                    return "done";
                })
                .subscribe(state -> state.result().ifPresent(done -> nav.navigate(new Orders())));
        finishWork();
        finishWork();
        assertThat(history.url()).isEqualTo("/orders");
        assertThat(views()).containsExactly("Shell", "ListView");
        assertThat(Events.take("load")).containsExactly("load list");
    }

    @Test
    void aPageThatWasSparedIsRevalidatedIfTheNavigationIsGivenUp() {
        openAt("/orders/7", LoaderOptions.deferred());
        Navigator nav = view(Two.class).nav;
        nav.navigate(new Orders());
        deleted = true;
        poll(1);
        assertThat(views()).containsExactly("Shell", "Two");
        nav.navigate("#top");
        history.roundTrip();
        finishWork();
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @Test
    void aSearchThatTheGateRefusesReachesNoSubscriberOfAPageThatIsBeingLeft() {
        openAt("/guarded", LoaderOptions.deferred());
        Navigator nav = view(Three.class).nav;
        List<String> heard = new ArrayList<>();
        nav.url().subscribe(url -> heard.add(url.toString()));
        nav.navigate(new Orders());
        nav.setSearchParams(SearchParams.of("page", "2"));
        history.roundTrip();
        nav.setSearchParams(SearchParams.of("tenant", "other"));
        history.roundTrip();
        finishWork();
        assertThat(heard).containsExactly("/guarded?page=2");
        assertThat(history.url()).isEqualTo("/orders");
    }

    @Test
    void aNavigationArrivesThoughAPollRevalidatesAllTheWhile() {
        openAt("/", LoaderOptions.deferred());
        history.follow("/orders");
        poll(3);
        assertThat(executor.waiting()).isEqualTo(1);
        finishWork();
        assertThat(view(ListView.class).heard).containsExactly("v1");
        finishWork();
        finishWork();
        assertThat(view(ListView.class).heard).containsExactly("v1", "v2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soDoesARefreshOfThePageThatShows(boolean streamed) {
        openAt("/orders", streamed ? LoaderOptions.streamed() : LoaderOptions.deferred());
        poll(4);
        assertThat(executor.waiting()).isEqualTo(1);
        finishWork();
        assertThat(view(ListView.class).heard).containsExactly("v1", "v2");
        finishWork();
        finishWork();
        assertThat(view(ListView.class).heard).containsExactly("v1", "v2", "v3");
    }

    @Test
    void soDoesAFetch() {
        openAt("/", LoaderOptions.deferred());
        Fetcher<String> fetcher = Fetcher.of(view(One.class), ListLoader.class);
        fetcher.load(new Orders());
        poll(3);
        assertThat(executor.waiting()).isEqualTo(1);
        finishWork();
        assertThat(fetcher.get().data()).contains("v1");
        finishWork();
        finishWork();
        assertThat(fetcher.get()).isEqualTo(new LoadState<>(false, Optional.of("v2"), Optional.empty()));
    }

    @Test
    void aLoadThatAPollWaitsForStillTimesOut() {
        openAt("/", LoaderOptions.deferred().withTimeout(Duration.ofSeconds(2)));
        history.follow("/orders");
        for (int second = 0; second < 2; second++) {
            clock.advance(1000);
            poll(1);
        }
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(InternalServerError.class);
    }

    private NestedRouter nestedRouter() {
        NestedRouter router = new NestedRouter(
                () -> RouteTree.of(route(":id", Detail.class, Spinner.class)), RouterHistory.memory("/1"));
        view(Shell.class).add(router);
        history.roundTrip();
        return router;
    }

    @Test
    void aViewOfANestedRouterFetchesAndWritesTheApplicationsDestinations() {
        openAt("/orders/7", LoaderOptions.deferred());
        nestedRouter();
        Spinner inner = view(Spinner.class);
        Fetcher<String> fetcher = Fetcher.of(inner, ListLoader.class);
        fetcher.load(new Orders());
        history.roundTrip();
        finishWork();
        assertThat(fetcher.get().data()).contains("v1");

        UrlParam<Long> order = inner.nav.param(Item.class, Item::id);
        assertThat(order.get()).isEqualTo(7);
        assertThat(inner.nav.param(Detail.class, Detail::id).get()).isEqualTo(1);
        order.set(8L);
        finishWork();
        assertThat(history.url()).isEqualTo("/orders/8");
    }

    @ParameterizedTest
    @CsvSource({"-1 -1 -1 -1, /1", "-1 -1, /2", "-4, /4", "-3 1 1 1 1 1, /4", "-9 -1, /3"})
    void eachMoveOfOneRequestIsMadeIfItLeadsToAnEntry(String moves, String url) {
        openAt("/", LoaderOptions.deferred());
        Navigator nav = nestedRouter().navigator();
        for (String path : List.of("/2", "/3", "/4")) {
            nav.navigate(path);
            history.roundTrip();
        }
        Stream.of(moves.split(" ")).map(Integer::parseInt).forEach(nav::navigate);
        history.roundTrip();
        assertThat(nav.url().get()).hasToString(url);
    }
}
