package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Detail;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;

/** Streamed loaders, fetchers and preloads, with the test deciding when work runs. */
class AwaitTest extends MockApp {

    private static final Set<String> failing = ConcurrentHashMap.newKeySet();
    private static final AtomicInteger version = new AtomicInteger();

    record Secret(long id) implements Destination {}

    record Guarded(long id) implements Destination {}

    private static String work(String name) {
        Events.add("load " + name);
        if (failing.contains(name)) {
            throw new IllegalStateException("The database is down");
        }
        return name + " v" + version.get();
    }

    public static class Sales implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            return work("sales " + item.id());
        }
    }

    public static class Stock implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            return work("stock " + item.id());
        }
    }

    public static class Details implements RouteLoader<Detail, String> {
        @Override
        public String load(Detail detail, LoadContext context) {
            return work("detail " + detail.id());
        }
    }

    public static class Membership implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            if (item.id() == 13) {
                throw new NotFoundException();
            }
            return "member";
        }
    }

    public static class Closed implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            throw Redirect.to(new Home());
        }
    }

    @RolesAllowed("admin")
    public static class AdminOnly extends Probe.Frame {}

    @AnonymousAllowed
    public static class Board extends Probe {
        final Await<String> sales = new Await<>(Sales.class, Span::new);
        final Await<String> stock = new Await<>(Stock.class, Span::new);

        public Board() {
            add(sales, stock);
        }
    }

    @AnonymousAllowed
    public static class Previewer extends Probe {
        final Fetcher<String> fetcher = Fetcher.of(this, Details.class);
        final Await<String> preview = new Await<>(fetcher, Span::new);

        public Previewer() {
            add(preview);
        }
    }

    private final ManualExecutor executor = new ManualExecutor();
    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());

    private void openAt(String url) {
        failing.clear();
        version.set(1);
        configure(settings -> settings.withExecutor(executor));
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(
                        index(Home.class, Previewer.class),
                        route("board/:id", Item.class, Board.class)
                                .loader(Sales.class, LoaderOptions.streamed())
                                .loader(Stock.class, LoaderOptions.streamed()),
                        route("detail/:id", Inner.class)
                                .loader(Membership.class, LoaderOptions.deferred())
                                .children(
                                        index(Detail.class, One.class).loader(Details.class, LoaderOptions.deferred())),
                        route("admin", AdminOnly.class)
                                .children(route(":id", Secret.class, One.class).loader(Details.class)),
                        route("guarded/:id", Guarded.class, One.class)
                                .guard(Closed.class)
                                .loader(Details.class)));
        open(url);
    }

    private void finishWork() {
        history.roundTrip();
        executor.runAll();
        history.roundTrip();
    }

    private static String look(Await<?> part) {
        return part.getElement().getAttribute("data-state") + ": "
                + part.getElement().getTextRecursively();
    }

    @Test
    void thePageShowsFirstAndEachPartWhenItIsThere() {
        openAt("/board/1");
        Board board = view(Board.class);
        board.stock.setPlaceholder(new Span("Counting"));
        history.roundTrip();
        assertThat(look(board.sales)).isEqualTo("loading: Loading…");

        executor.run(0);
        history.roundTrip();
        assertThat(look(board.sales)).isEqualTo("loaded: sales 1 v1");
        assertThat(look(board.stock)).isEqualTo("loading: Counting");

        finishWork();
        assertThat(look(board.stock)).isEqualTo("loaded: stock 1 v1");
        assertThat(view(Board.class)).isSameAs(board);
    }

    @Test
    void aPartFailsAndIsRetriedAloneAndItsCauseStaysOutOfThePage() {
        openAt("/board/1");
        failing.addAll(List.of("sales 1", "stock 1"));
        finishWork();
        Board board = view(Board.class);
        assertThat(look(board.sales)).isEqualTo("failed: This could not be loaded. Try again");

        failing.clear();
        Events.clear();
        _click(_get(board.sales, Button.class));
        history.roundTrip();
        assertThat(look(board.sales)).startsWith("loading");
        finishWork();

        assertThat(Events.take("load")).containsExactly("load sales 1");
        assertThat(look(board.sales)).isEqualTo("loaded: sales 1 v1");
        board.stock.setErrorContent(error -> new Span(error.getClass().getSimpleName()));
        history.roundTrip();
        assertThat(look(board.stock)).isEqualTo("failed: IllegalStateException");
    }

    @Test
    void theResultOfOtherPathValuesNeverShowsButAnOlderOneOfTheSameDoes() {
        openAt("/board/1");
        finishWork();

        version.set(2);
        view(Board.class).nav.revalidate();
        history.roundTrip();
        assertThat(look(view(Board.class).sales)).isEqualTo("loaded: sales 1 v1");
        assertThat(view(Board.class).sales.getElement().getAttribute("aria-busy"))
                .isEqualTo("true");
        finishWork();
        assertThat(look(view(Board.class).sales)).isEqualTo("loaded: sales 1 v2");

        history.follow("/board/2");
        assertThat(look(view(Board.class).sales)).startsWith("loading");
        history.follow("/board/3");
        finishWork();
        assertThat(look(view(Board.class).sales)).isEqualTo("loaded: sales 3 v2");
    }

    @Test
    void aSearchWriteLeavesAFailedPartAsItIs() {
        openAt("/board/1");
        failing.add("sales 1");
        finishWork();
        Events.clear();

        SearchParam.of(view(Board.class), "q", String.class).set("x");
        finishWork();

        assertThat(Events.take("load")).isEmpty();
        assertThat(look(view(Board.class).sales)).startsWith("failed");
    }

    @Test
    void aPlainSubscriberHearsTheResultAndItsFailureReachesTheErrorHandler() {
        openAt("/board/1");
        Navigator nav = view(Board.class).nav;
        List<String> heard = new ArrayList<>();
        nav.data(Sales.class).subscribe(heard::add);
        nav.data(Stock.class).subscribe(heard::add);
        assertThatThrownBy(nav.data(Sales.class)::get).hasMessageContaining("is streamed, and has no result yet");

        failing.add("stock 1");
        finishWork();

        assertThat(heard).containsExactly("sales 1 v1");
        assertThat(takeError()).hasMessage("The database is down");
    }

    @Test
    void contentThatCannotBeMadeFailsItsPartAlone() {
        openAt("/board/1");
        Await<String> broken = new Await<>(Sales.class, sales -> {
            throw new IllegalStateException("A fault in the view");
        });
        view(Board.class).add(broken);
        finishWork();

        assertThat(look(broken)).startsWith("failed");
        assertThat(look(view(Board.class).sales)).startsWith("loaded");
    }

    @Test
    void aFetcherLoadsWithoutNavigatingAndTheLastCallWins() {
        openAt("/");
        Previewer view = view(Previewer.class);
        assertThat(look(view.preview)).isEqualTo("empty: ");

        view.fetcher.load(new Detail(1));
        history.roundTrip();
        assertThat(view.fetcher.get().isLoading()).isTrue();
        view.fetcher.load(new Detail(2));
        finishWork();

        assertThat(look(view.preview)).isEqualTo("loaded: detail 2 v1");
        assertThat(history.entries()).containsExactly("/");
        assertThat(Events.take("new One")).isEmpty();
    }

    @Test
    void aFetcherFollowsRevalidationAndCanBeRetried() {
        openAt("/");
        Previewer view = view(Previewer.class);
        failing.add("detail 1");
        view.fetcher.load(new Detail(1));
        finishWork();
        assertThat(view.fetcher.get().error())
                .get()
                .extracting(Throwable::getMessage)
                .isEqualTo("The database is down");

        failing.clear();
        view.preview.retry();
        finishWork();
        assertThat(view.fetcher.get().data()).contains("detail 1 v1");

        version.set(2);
        view.nav.revalidate(Invalidation.of(Details.class, new Detail(1)));
        finishWork();
        assertThat(view.fetcher.get().data()).contains("detail 1 v2");
    }

    @Test
    void nothingRunsForAUserWhomALayoutOrAGuardRefuses() {
        openAt("/");
        Previewer view = view(Previewer.class);

        view.nav.preload(new Secret(1));
        view.nav.preload(new Guarded(1));
        view.fetcher.load(new Secret(1));
        finishWork();
        assertThat(view.fetcher.get().error()).containsInstanceOf(AccessDeniedException.class);
        view.fetcher.load(new Guarded(1));
        finishWork();

        assertThat(view.fetcher.get().error()).containsInstanceOf(Redirect.class);
        assertThat(Events.take("load")).isEmpty();
        assertThat(views()).containsExactly("Shell", "Previewer");
    }

    @Test
    void aResultIsTakenAwayFromAUserWhoHasLostTheRole() {
        access.user = "admin";
        openAt("/");
        Previewer view = view(Previewer.class);
        view.fetcher.load(new Secret(1));
        finishWork();
        assertThat(look(view.preview)).isEqualTo("loaded: detail 1 v1");

        access.user = "clerk";
        view.nav.revalidate();
        finishWork();

        assertThat(view.fetcher.get().data()).isEmpty();
        assertThat(look(view.preview)).startsWith("failed");
    }

    @Test
    void aResultCountsOnlyIfTheLoadersAboveItSucceed() {
        openAt("/");
        Previewer view = view(Previewer.class);
        view.fetcher.load(new Detail(13));
        history.roundTrip();

        executor.run(1);
        history.roundTrip();
        assertThat(view.fetcher.get().data()).isEmpty();
        finishWork();

        assertThat(view.fetcher.get().data()).isEmpty();
        assertThat(view.fetcher.get().error()).containsInstanceOf(NotFoundException.class);
    }

    @Test
    void aFetcherRefusesARouteThatLacksItsLoaderAndStopsWithItsOwner() {
        openAt("/");
        Previewer view = view(Previewer.class);
        assertThatThrownBy(() -> view.fetcher.load(new Item(1)))
                .hasMessageContaining("is no loader of the route at /board/1");

        view.fetcher.load(new Detail(1));
        history.follow("/board/1");
        finishWork();

        assertThat(Events.take("load detail")).isEmpty();
    }

    @Test
    void whatCodeHasPreloadedIsNotLoadedAgain() {
        openAt("/");
        view(Previewer.class).nav.preload(new Item(1));
        finishWork();

        history.follow("/board/1");

        assertThat(look(view(Board.class).sales)).isEqualTo("loaded: sales 1 v1");
        assertThat(executor.waiting()).isZero();
    }

    @Test
    void preloadingByDefaultIsForLinksToLoadersThatDoNotSayOtherwise() {
        configure(settings -> settings.withPreloadOnIntent(true));
        openAt("/");
        Link plain = new Link("Board", new Item(1));
        Link never = new Link("Board", new Item(2));
        never.setPreload(Preload.NONE);
        SideNavItem item = SideNavs.item("Board", new Item(3));
        List<Component> links = List.of(plain, never, item, new Link("Home", new Home()));
        view(Previewer.class).add(links);
        history.roundTrip();

        assertThat(links)
                .extracting(link -> link.getElement().getAttribute("data-preload"))
                .containsExactly("intent", null, "intent", null);
    }
}
