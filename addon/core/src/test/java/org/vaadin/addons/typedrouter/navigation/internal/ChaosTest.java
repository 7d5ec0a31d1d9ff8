package org.vaadin.addons.typedrouter.navigation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.KeepAlive;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * The user acts before loaders have ended, and views, guards and loaders throw, navigate and write at random. There is no
 * telling where that leads, but once it has calmed down, all that says where the user is must agree.
 */
class ChaosTest extends MockApp {

    private static final List<String> PATHS = List.of(
            "/",
            "/list",
            "/form",
            "/items/1",
            "/items/2",
            "/items/1/slow",
            "/items/2/slow",
            "/photos/1",
            "/photos/2",
            "/moved",
            "/stock",
            "/nope");

    private static final List<String> LOG = new ArrayList<>();
    private static Random random;
    private static boolean calm;
    private static int odds;

    private final TestClock clock = new TestClock();
    private final List<Runnable> tasks = new ArrayList<>();

    private static final class Injected extends RuntimeException {
        Injected(String where) {
            super(where, null, false, false);
        }
    }

    record Paging(@UrlDefault("1") int page) {}

    public record Photo(long id) implements Destination {}

    private static String anyUrl() {
        return PATHS.get(random.nextInt(PATHS.size()))
                + List.of("", "", "?page=2", "?page=3").get(random.nextInt(4));
    }

    private static boolean strikes(String what) {
        return !calm && random.nextInt(odds) == 0 && LOG.add(what);
    }

    private static void mayFail(String where) {
        if (strikes("throw in " + where)) {
            throw new Injected(where);
        }
    }

    private static void mayFailOrRedirect(String where) {
        mayFail(where);
        String url = anyUrl();
        if (strikes("redirect to " + url + " in " + where)) {
            throw Redirect.to(url);
        }
    }

    public static class Guard implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            mayFailOrRedirect("a guard");
        }
    }

    public static class Slow implements RouteLoader.WithSearch<Item, Paging, String> {
        @Override
        public String load(Item item, Paging paging, LoadContext context) {
            mayFailOrRedirect("a loader");
            return item.id() + "/" + paging.page();
        }
    }

    public abstract static class Page extends Probe {
        final SearchParam<Integer> page = SearchState.of(this, Paging.class).param(Paging::page);
        int heard;
        String data;

        Page() {
            page.subscribe(value -> {
                heard = value;
                mayMisbehave("subscriber");
            });
            nav.data(Slow.class).subscribe(loaded -> data = loaded);
            addAttachListener(event -> mayMisbehave("attach"));
            addDetachListener(event -> mayMisbehave("detach"));
            mayFailOrRedirect("new " + name());
            mayAct("new");
        }

        final String name() {
            return getClass().getSimpleName();
        }

        private void mayAct(String hook) {
            String url = anyUrl();
            if (strikes("navigate to " + url + " in " + hook + " " + name())) {
                nav.navigate(url);
            }
            if (strikes("write in " + hook + " " + name())) {
                page.update(value -> value % 3 + 1);
            }
        }

        private void mayMisbehave(String hook) {
            mayAct(hook);
            mayFail(hook + " " + name());
        }

        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            mayMisbehave("leave");
        }

        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            mayMisbehave("enter");
        }

        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            mayMisbehave("after");
        }
    }

    public abstract static class Frame extends Page implements RouterLayout {
        Frame() {
            add(new Outlet());
        }
    }

    public static class Shell extends Frame {}

    public static class ItemFrame extends Frame {
        public ItemFrame() {
            add(new Outlet("aside"));
        }
    }

    public static class HomeView extends Page {}

    public static class ListView extends Page {}

    public static class Overview extends Page {}

    public static class SlowView extends Page {}

    public static class Aside extends Page {}

    public static class PhotoView extends Page {}

    public static class Spinner extends Page {}

    public static class Missing extends Page {}

    public static class Oops extends Page {}

    @Route(value = "stock", layout = Shell.class)
    public static class StockView extends Page {}

    public static class FormView extends Page {
        static BlockedNavigation question;

        public FormView() {
            nav.block(attempt -> !calm && attempt.leavesView(), blocked -> question = blocked);
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("chaos.seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whenItHasCalmedDownTheUrlTheViewsAndTheirStateAgree(long seed) {
        random = new Random(seed);
        calm = true;
        odds = seed % 2 == 0 ? 20 : 60;
        FormView.question = null;
        // The page under a modal is waited for in real time, during which no task runs here. So all times are short.
        configure(settings -> settings.withClock(clock)
                .withExecutor(tasks::add)
                .withPendingDelay(Duration.ofMillis(2))
                .withPendingMinimum(Duration.ofMillis(4))
                .withLoaderTimeout(Duration.ofMillis(11)));
        stock(StockView.class);
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .notFoundView(Missing.class)
                .pendingView(Spinner.class)
                .children(
                        index(Home.class, HomeView.class),
                        route("list", ListView.class).guard(Guard.class).keepAlive(),
                        route("form", FormView.class),
                        route("items/:id", Item.class, ItemFrame.class)
                                .keepAlive(KeepAlive.always().perParams(1))
                                .children(
                                        index(Overview.class),
                                        route("slow", SlowView.class)
                                                .loader(
                                                        Slow.class,
                                                        LoaderOptions.deferred().withStaleTime(Duration.ofMillis(40)))
                                                .outlet("aside", Aside.class)),
                        route("photos/:id", Photo.class, PhotoView.class)
                                .guard(Guard.class)
                                .loader(Slow.class, LoaderOptions.deferred())
                                .modal(new Home()),
                        redirect("moved", "/list")));
        open("/");
        for (int burst = 0; burst < 40; burst++) {
            LOG.clear();
            LOG.add("at " + history.url() + " with " + views());
            calm = false;
            for (int steps = 1 + random.nextInt(8); steps > 0; steps--) {
                step();
            }
            calmDown();
            check();
            Events.clear();
        }
    }

    private void step() {
        Navigator nav = Navigator.of(UI.getCurrent().getCurrentView());
        String url = anyUrl();
        int go = random.nextInt(5) - 3;
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> act("link " + url, () -> history.follow(url));
            case 3 -> act("navigate " + url, () -> nav.navigate(url));
            case 4 -> act("replace " + url, () -> nav.navigate(url, NavigateOptions.replace()));
            case 5 -> act("write", () -> nav.setSearchParams(AppUrl.parse(url).search()));
            case 6, 7 -> act("go " + go, () -> nav.navigate(go));
            case 8, 9 -> act("work", this::runATask);
            case 10 -> act("wait", () -> clock.advance(3));
            case 11 -> act("revalidate", nav::revalidate);
            case 12 -> act("close", nav::closeModal);
            case 13 ->
                act(
                        "submit",
                        () -> nav.submit(() -> {
                            mayFailOrRedirect("a mutation");
                            return url;
                        }));
            case 14 -> act("retry", nav::retry);
            default -> act("answer", () -> answer(random.nextBoolean()));
        }
        if (random.nextInt(4) > 0) {
            act("respond", history::roundTrip);
        }
    }

    private static void act(String what, Runnable action) {
        LOG.add(what);
        action.run();
    }

    private void runATask() {
        if (!tasks.isEmpty()) {
            tasks.remove(random.nextInt(tasks.size())).run();
        }
    }

    private static void answer(boolean leave) {
        if (FormView.question != null && leave) {
            FormView.question.proceed();
        } else if (FormView.question != null) {
            FormView.question.stay();
        }
    }

    private void calmDown() {
        calm = true;
        history.roundTrip();
        answer(false);
        for (int round = 0; round < 4; round++) {
            while (!tasks.isEmpty()) {
                runATask();
            }
            clock.advance(5);
            history.roundTrip();
        }
    }

    private void check() {
        String story = String.join("; ", LOG);
        UI ui = UI.getCurrent();
        AppUrl url = AppUrl.parse(history.url());
        Navigator nav = Navigator.of(ui.getCurrentView());
        errors.removeIf(Injected.class::isInstance);
        assertThat(errors).as(story).isEmpty();
        assertThat(nav.status().get()).as(story).isEqualTo(NavigationStatus.IDLE);
        assertThat(nav.url().get()).as(story).isEqualTo(url);
        assertThat("/" + ui.getActiveViewLocation().getPathWithQueryParameters())
                .as(story)
                .isEqualTo(url.toString());
        assertThat(ui.getActiveRouterTargetsChain()).as(story).allMatch(view -> ((Component) view).isAttached());
        if (nav.error().isPresent()) {
            assertThat(nav.error().get())
                    .as(story)
                    .isInstanceOfAny(Injected.class, NotFoundException.class, TimeoutException.class);
            assertThat(views()).as(story).doesNotContain("Spinner");
            return;
        }
        Page top = (Page) ui.getCurrentView();
        int page = Integer.parseInt(url.search().get("page").orElse("1"));
        assertThat(top.heard).as(story).isEqualTo(page);
        if (url.path().endsWith("/slow") || url.path().startsWith("/photos")) {
            assertThat(top.data).as(story).isEqualTo(url.path().split("/", -1)[2] + "/" + page);
        }
        if (nav.isModal()) {
            assertThat(views()).as(story).doesNotHaveDuplicates().endsWith("PhotoView");
        } else {
            assertThat(views()).as(story).isEqualTo(viewsOf(url.path()));
            assertThat(view(Shell.class).heard).as(story).isEqualTo(page);
        }
    }

    private static List<String> viewsOf(String path) {
        return switch (path.replaceAll("\\d", "#")) {
            case "/" -> List.of("Shell", "HomeView");
            case "/list" -> List.of("Shell", "ListView");
            case "/form" -> List.of("Shell", "FormView");
            case "/items/#" -> List.of("Shell", "ItemFrame", "Overview");
            case "/items/#/slow" -> List.of("Shell", "ItemFrame", "SlowView", "Aside");
            case "/photos/#" -> List.of("Shell", "PhotoView");
            case "/stock" -> List.of("Shell", "StockView");
            default -> List.of("nothing, as " + path + " has no view");
        };
    }
}
