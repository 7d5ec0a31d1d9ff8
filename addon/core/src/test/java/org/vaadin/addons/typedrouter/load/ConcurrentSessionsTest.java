package org.vaadin.addons.typedrouter.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

/** Each user puts their own name in all that the router holds, and must never be sent another's. */
@Tag("soak")
class ConcurrentSessionsTest {
    private static final int SESSIONS = 200;
    private static final int ROUNDS = 5;
    private static final Pattern NAME = Pattern.compile("user-\\d+");
    private static final ThreadLocal<String> WORKING_FOR = new ThreadLocal<>();
    private static final Map<String, AtomicInteger> INBOX_LOADS = new ConcurrentHashMap<>();

    public record Box() implements Destination {}

    public record Folder(String name) implements Destination {}

    public record Query(@UrlDefault("") String q) {}

    public record Note(String text) {}

    /** Has the same arguments for everyone, so a shared cache would show. */
    public static class Inbox implements RouteLoader<Box, String> {
        @Override
        public String load(Box params, LoadContext context) {
            INBOX_LOADS
                    .computeIfAbsent(WORKING_FOR.get(), user -> new AtomicInteger())
                    .incrementAndGet();
            return "inbox of " + WORKING_FOR.get();
        }
    }

    public static class Letters implements RouteLoader.WithSearch<Folder, Query, String> {
        @Override
        public String load(Folder folder, Query query, LoadContext context) throws InterruptedException {
            return String.join(" ", WORKING_FOR.get(), folder.name(), query.q(), context.parent(Inbox.class));
        }
    }

    public static class Home extends Div {}

    public static class BoxLayout extends Div implements RouterLayout {
        public BoxLayout() {
            add(new Outlet());
        }
    }

    public static class FolderView extends Div {
        final Navigator nav = Navigator.of(this);
        final SearchState<Query> query = SearchState.of(this, Query.class);

        public FolderView() {
            nav.params(Folder.class).subscribe(folder -> show("path", folder.name()));
            query.subscribe(now -> show("search", now.q()));
            nav.data(Letters.class).subscribe(letters -> show("data", letters));
            nav.state(Note.class)
                    .subscribe(note -> show("state", note.map(Note::text).orElse("")));
        }

        private void show(String what, String value) {
            getElement().setAttribute("data-" + what, what + ": " + value + ".");
        }
    }

    @Test
    @Timeout(value = 3, unit = TimeUnit.MINUTES)
    void twoHundredSessionsSeeOnlyTheirOwnStateAndNoErrors(@TempDir Path folder) throws Exception {
        TypedRoutes routes = () -> RouteTree.of(
                index(Home.class),
                route("box", Box.class, BoxLayout.class)
                        .loader(Inbox.class, LoaderOptions.blocking().withStaleTime(Duration.ofHours(1)))
                        .children(route(":name", Folder.class, FolderView.class)
                                .loader(Letters.class, LoaderOptions.deferred())));
        RouterConfigurer carryUser = settings -> settings.withTaskDecorator(new CarryUser());
        VaadinServiceInitListener searchBox =
                event -> event.getSource().addUIInitListener(init -> listenForSearches(init.getUI()));

        ExecutorService users = Executors.newFixedThreadPool(SESSIONS);
        try (Site site = new Site(folder, routes, carryUser, searchBox)) {
            HttpClient http = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build();
            List<Callable<Visitor>> logins = IntStream.range(0, SESSIONS)
                    .<Callable<Visitor>>mapToObj(i -> () -> new Visitor(http, site.root(), "user-" + i))
                    .toList();
            List<Callable<Void>> visits = new ArrayList<>();
            for (Future<Visitor> login : users.invokeAll(logins)) {
                Visitor visitor = login.get();
                visits.add(() -> {
                    for (int round = 0; round < ROUNDS; round++) {
                        visit(visitor, visitor.user + "-" + round);
                    }
                    return null;
                });
            }
            for (Future<Void> visit : users.invokeAll(visits)) {
                visit.get();
            }
            assertThat(site.errors).isEmpty();
            assertThat(INBOX_LOADS)
                    .hasSize(SESSIONS)
                    .allSatisfy((user, loads) -> assertThat(loads).as(user).hasValue(1));
        } finally {
            users.shutdownNow();
        }
    }

    private static void visit(Visitor visitor, String mark) throws IOException, InterruptedException {
        String path = "/box/" + mark;
        visitor.tell("LINK", path + "?q=a" + mark, "");
        expect(visitor, path + "?q=a" + mark, "path: " + mark, "search: a" + mark, data(visitor, mark, "a"));

        visitor.send("search", Map.of("event.detail", "b" + mark));
        String[] searched = {"search: b" + mark, "state: b" + mark, data(visitor, mark, "b")};
        expect(visitor, path + "?q=b" + mark, searched);
        String entry = visitor.entry();

        visitor.tell("LINK", "/", "");
        expect(visitor, "/");

        visitor.tell("POP", path + "?q=b" + mark, entry);
        expect(visitor, path + "?q=b" + mark, searched);

        visitor.tell("LINK", "/", "");
        expect(visitor, "/");
    }

    private static String data(Visitor visitor, String mark, String search) {
        return "data: " + visitor.user + " " + mark + " " + search + mark + " inbox of " + visitor.user;
    }

    private static void expect(Visitor visitor, String url, String... shown) {
        assertThat(visitor.url()).isEqualTo(url);
        for (String text : shown) {
            assertThat(visitor.response()).contains(text + ".");
        }
        assertThat(NAME.matcher(visitor.response()).results())
                .allMatch(name -> name.group().equals(visitor.user));
    }

    private static void listenForSearches(UI ui) {
        ui.getElement()
                .addEventListener("search", event -> {
                    String text = event.getEventData().getString("event.detail");
                    FolderView view = (FolderView) ui.getCurrentView();
                    view.query.set(new Query(text), NavigateOptions.push().withState(new Note(text)));
                })
                .addEventData("event.detail");
    }

    private static final class CarryUser implements TaskDecorator {
        @Override
        public <T> Callable<T> decorate(Task task, Callable<T> work) {
            String user = VaadinRequest.getCurrent().getUserPrincipal().getName();
            return () -> {
                String outer = WORKING_FOR.get();
                WORKING_FOR.set(user);
                try {
                    return work.call();
                } finally {
                    WORKING_FOR.set(outer);
                }
            };
        }
    }
}
