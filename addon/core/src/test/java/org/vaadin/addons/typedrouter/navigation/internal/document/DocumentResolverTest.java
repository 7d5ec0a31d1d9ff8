package org.vaadin.addons.typedrouter.navigation.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.i18n.I18NProvider;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.flow.document.FlowDocuments;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.loading.HeldLoads;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlSchema;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What a document says before there is a UI. The package {@code web} of the browser tests has the same over HTTP. */
class DocumentResolverTest extends MockApp {

    private static final String DESCRIPTION = "name=description";
    private static final String CANONICAL = "/rel=canonical";

    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());
    private final TestClock clock = new TestClock();

    record Filter(
            @UrlKey("q") @UrlDefault("") String text,
            @Min(1) @UrlDefault("1") int page) {}

    record Look(@UrlDefault("light") String theme) {}

    @UrlSchema(strict = true)
    record Exact(@Min(1) @UrlDefault("1") int page) {}

    @AnonymousAllowed
    public static class Frame extends Div implements RouterLayout {}

    @AnonymousAllowed
    public static class Listing extends Div implements RouterLayout {}

    @RolesAllowed("admin")
    public static class Closed extends Div implements RouterLayout {}

    @AnonymousAllowed
    public static class Page extends Div {}

    @AnonymousAllowed
    @PageTitle("Annotated")
    public static class Titled extends Div {}

    @AnonymousAllowed
    public static class Doorman extends Div implements BeforeEnterObserver {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {}
    }

    @Route("stock")
    @AnonymousAllowed
    @PageTitle("Stock")
    public static class Stock extends Div {}

    public static class Name implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            Events.add("load " + item.id());
            return switch ((int) item.id()) {
                case 404 -> throw new NotFoundException();
                case 301 -> throw Redirect.to("/items/1").permanent();
                case 302 -> throw Redirect.to("/items/1");
                case 500 -> throw new IllegalStateException("down");
                default -> "Lamp " + item.id();
            };
        }
    }

    public static class Inner implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            Events.add("load inner");
            return "inner";
        }
    }

    public static class ToLogin implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            throw Redirect.to("/plain");
        }
    }

    public static class NeedsUi implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            UI.getCurrent().getLocale();
        }
    }

    private static RouteNode item(String path, Class<? extends Component> view) {
        return route(path + "/:id", view)
                .loader(Name.class, LoaderOptions.deferred())
                .loadForDocument()
                .title(match -> match.data(Name.class))
                .head(match -> HeadTags.none().withDescription("About " + match.data(Name.class)));
    }

    private void declare(RouterConfigurer more) {
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> more.configure(
                settings.withExecutor(Runnable::run).withClock(clock).withPendingMinimum(Duration.ZERO)));
        stock(Stock.class);
        routes(
                route("plain", Page.class),
                route("titled", Titled.class),
                route("strict", Page.class).search(Exact.class),
                redirect("old/:id", "/items/:id").permanent(),
                redirect("now", "/plain"),
                route("docs/*", Page.class).notFound(),
                layout(Frame.class)
                        .search(Look.class)
                        .retain("theme")
                        .notFoundView(Titled.class)
                        .head(HeadTags.none()
                                .withDescription("Shop")
                                .withRobots("index")
                                .withCanonical())
                        .children(
                                item("items", Listing.class)
                                        .children(route("more", Page.class)
                                                .loader(Inner.class)
                                                .head(HeadTags.none().withRobots(""))),
                                item("guarded", Page.class).guard(ToLogin.class),
                                item("needs-ui", Page.class).guard(NeedsUi.class),
                                item("doorman", Doorman.class),
                                route("list", Listing.class)
                                        .search(Filter.class)
                                        .retain(Filter.class)
                                        .children(route("row", Page.class)),
                                route("copy", Page.class)
                                        .title("Copy")
                                        .head(HeadTags.none()
                                                .withOpenGraph("image", "/a b.png")
                                                .withOpenGraph("article:author", "/ann")),
                                route("admin", Closed.class)
                                        .title("Secret")
                                        .children(
                                                item("items", Page.class),
                                                redirect("old", "/plain").permanent())));
        start();
    }

    private void declare() {
        declare(settings -> settings.withDocumentChecks(access));
    }

    private static DocumentAnswer document(String url) {
        UI ui = UI.getCurrent();
        VaadinSession session = VaadinSession.getCurrent();
        session.setLocale(Locale.ENGLISH);
        UI.setCurrent(null);
        try {
            return FlowDocuments.answer(session, AppUrl.parse(url));
        } finally {
            UI.setCurrent(ui);
        }
    }

    private static void assertPlain(String url) {
        assertThat(document(url)).as(url).isEqualTo(new DocumentAnswer(200, null, "", Map.of(), false));
    }

    private static void assertPlainForThisUser(String url) {
        assertThat(document(url)).as(url).isEqualTo(new DocumentAnswer(200, null, "", Map.of(), true));
    }

    private static int held() {
        return HeldLoads.of(RouterApp.current()).size();
    }

    @ParameterizedTest
    @CsvSource({
        "/plain, 200",
        "/stock, 200",
        "/now, 200",
        "/strict?page=2, 200",
        "/items/500, 200",
        "/items/302, 200",
        "/strict?page=0, 400",
        "/nope, 404",
        "/items/abc, 404",
        "/items/404, 404",
        "/items/404/more, 404",
        "/docs/a/b, 404",
        "/old/7, 301",
        "/items/301, 301"
    })
    void aUrlHasItsStatus(String url, int status) {
        declare();
        assertThat(document(url).status()).isEqualTo(status);
    }

    @Test
    void aPermanentRedirectKeepsItsQuery() {
        declare();
        assertThat(document("/old/7?b=2&a=%0D%0A").movedTo()).hasToString("/items/7?b=2&a=%0D%0A");
    }

    @Test
    void innerTagsReplaceOuterOnes() {
        declare();
        DocumentAnswer answer = document("/items/7/more");
        assertThat(answer.title()).isEqualTo("Lamp 7");
        assertThat(answer.tags()).isEqualTo(Map.of(DESCRIPTION, "About Lamp 7", CANONICAL, "/items/7/more"));
        assertThat(document("/titled").title()).isEqualTo("Annotated");
        assertPlain("/stock");
    }

    @Test
    void openGraphGetsWhatItRequires() {
        declare();
        assertThat(document("/copy").tags())
                .containsAllEntriesOf(Map.of(
                        "~property=og:image",
                        "/a%20b.png",
                        "property=article:author",
                        "/ann",
                        "property=og:title",
                        "Copy",
                        "property=og:description",
                        "Shop",
                        "property=og:type",
                        "website",
                        "/property=og:url",
                        "/copy"));
    }

    @ParameterizedTest
    @CsvSource({
        "/list?utm=1&page=02&Q=a+b&theme=dark, /list?q=a+b&page=2",
        "/list/?page=1&q=, /list",
        "/list?page=0, /list",
        "/list/row?q=a, /list/row",
        "/%69tems/007?q=a#top, /items/7"
    })
    void theCanonicalUrlHasOnlyTheRoutesOwnKeysInTheirCleanSpelling(String url, String canonical) {
        declare();
        assertThat(document(url).tags()).containsEntry(CANONICAL, canonical);
    }

    @Test
    void aUserWhoMayNotOpenAPageLearnsNothingOfIt() {
        declare();
        Stream.of(
                        "/admin",
                        "/admin/items/7",
                        "/admin/items/404",
                        "/admin/items/abc",
                        "/admin/nope",
                        "/admin/old",
                        "/guarded/7",
                        "/guarded/404")
                .forEach(DocumentResolverTest::assertPlainForThisUser);
        assertThat(Events.take("load")).isEmpty();
        access.user = "admin";
        assertThat(document("/admin/items/7").title()).isEqualTo("Lamp 7");
        assertThat(document("/admin/nope").status()).isEqualTo(404);
    }

    @Test
    void aCheckThatNeedsAUiLeavesTheDocumentPlain() {
        declare();
        try (LogCapture log = new LogCapture()) {
            assertPlainForThisUser("/needs-ui/7");
            assertPlainForThisUser("/doorman/7");
            assertThat(log.warnings()).anyMatch(text -> text.contains("Doorman is a BeforeEnterObserver"));
        }
        assertThat(Events.take("load")).isEmpty();
    }

    @Test
    void anUnknownUiListenerMayBeACheckUntilTheApplicationSaysOtherwise() {
        declare(settings -> settings);
        try (LogCapture log = new LogCapture()) {
            Stream.of("/items/7", "/items/404", "/admin/items/7", "/old/7").forEach(DocumentResolverTest::assertPlain);
            assertThat(log.warnings())
                    .singleElement()
                    .asString()
                    .contains("MockApp adds a UI init listener", "withDocumentChecks()");
        }
        assertThat(Events.take("load")).isEmpty();
        assertThat(document("/nope").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"/items/7/more, load 7;load inner", "/items/404, load 404", "/items/302, load 302;load 1"})
    void aPageLoadRunsEachLoaderOnce(String url, String loads) {
        declare();
        document(url);
        MemoryHistory.open(url).awaitIdle();
        assertThat(Events.take("load")).containsExactly(loads.split(";"));
        assertThat(held()).isZero();
    }

    @Test
    void resultsAreNotGivenToAnotherUserNorAfterTheirTime() {
        declare();
        document("/items/7");
        access.user = "ann";
        MemoryHistory.open("/items/7").awaitIdle();
        document("/items/8");
        clock.advance(30_000);
        MemoryHistory.open("/items/8").awaitIdle();
        assertThat(Events.take("load")).containsExactly("load 7", "load 7", "load 8", "load 8");
        assertThat(held()).isZero();
    }

    @Test
    void whatCrawlersLeaveBehindIsBounded() {
        declare(settings -> settings.withDocumentChecks(access).withMaxHeldDocuments(3));
        IntStream.rangeClosed(1, 20).forEach(id -> document("/items/" + id));
        assertThat(held()).isEqualTo(3);
        Events.clear();
        MemoryHistory.open("/items/20").awaitIdle();
        assertThat(Events.take("load")).isEmpty();
    }

    @Test
    void titlesAreTranslatedForTheDocumentsLanguage() {
        translations(new I18NProvider() {
            @Override
            public List<Locale> getProvidedLocales() {
                return List.of(Locale.ENGLISH, Locale.GERMAN);
            }

            @Override
            public String getTranslation(String key, Locale locale, Object... values) {
                return key + " in " + locale;
            }
        });
        trees(() -> RouteTree.of(route("a", Page.class).titleKey("shop"))
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH).add(Locale.GERMAN, Map.of("a", "b"))));
        start();
        assertThat(document("/de/b").title()).isEqualTo("shop in de");
        assertThat(document("/de/b").tags())
                .isEqualTo(Map.of(
                        "lang", "de", "/hreflang=en", "/a", "/hreflang=de", "/de/b", "/hreflang=x-default", "/a"));
    }
}
