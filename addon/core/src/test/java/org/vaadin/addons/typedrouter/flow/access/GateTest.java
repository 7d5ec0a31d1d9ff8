package org.vaadin.addons.typedrouter.flow.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteNotFoundError;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.component.RouteBreadcrumbs;
import org.vaadin.addons.typedrouter.flow.document.FlowDocuments;
import org.vaadin.addons.typedrouter.flow.registry.FlowRoutes;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.document.SitemapPages;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Threads;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What the access matrix does not reach: how the gate finds access control, what it tells it, and what stays behind it. */
class GateTest extends MockApp {

    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());

    @RolesAllowed("admin")
    public static class Archive extends Probe.Frame {}

    @AnonymousAllowed
    public static class Doorman extends Div implements BeforeEnterObserver {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            event.forwardTo("");
        }
    }

    @AnonymousAllowed
    public static class Trail extends Probe.Frame {
        final RouteBreadcrumbs crumbs = new RouteBreadcrumbs();

        public Trail() {
            add(crumbs);
        }
    }

    public static class Name implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            Events.add("load");
            return "name";
        }
    }

    public static class Refuses implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            throw new NotFoundException();
        }
    }

    private void secure() {
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withExecutor(Runnable::run));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachRouteOfAViewHasTheRolesOfItsOwnLayouts(boolean closedFirst) {
        secure();
        RouteNode closed = route("archive", Archive.class)
                .children(route("terms", Two.class), route("old", Three.class), route("older", Three.class));
        RouteNode open = route("terms", Two.class);
        routes(closedFirst ? closed : open);
        routes(closedFirst ? open : closed);
        open("/terms");
        view(Two.class).add(new NestedRouter(() -> RouteTree.of(index(Three.class)), RouterHistory.memory("/")));
        history.roundTrip();
        assertThat(views()).containsExactly("Two", "Three");
        assertThat(RouteConfiguration.forApplicationScope().getUrl(Two.class))
                .isEqualTo(closedFirst ? "archive/terms" : "terms");
        history.follow("/archive/terms");
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLogSaysOnceThatAnObserverCannotProtectData(boolean byFetcher) {
        secure();
        routes(index(One.class), route(":id", Item.class, Doorman.class).loader(Name.class));
        open("/");
        try (LogCapture log = new LogCapture()) {
            for (long id = 1; id <= 2; id++) {
                if (byFetcher) {
                    Fetcher.of(view(One.class), Name.class).load(new Item(id));
                } else {
                    view(One.class).nav.navigate(new Item(id));
                }
                history.roundTrip();
            }
            assertThat(log.warnings()).singleElement().asString().contains(Doorman.class.getName(), "guard");
        }
    }

    @Test
    void aControlThatAListenerOnlyCallsIsAskedAllTheSameIfTheSettingsNameIt() {
        onEachUi(ui -> ui.addBeforeEnterListener(access::beforeEnter));
        configure(settings -> settings.withExecutor(Runnable::run).withDocumentChecks(access));
        routes(
                index(One.class),
                layout(Archive.class)
                        .children(route(":id", Item.class, Two.class).loader(Name.class)));
        open("/");
        view(One.class).nav.preload(new Item(1));
        history.follow("/1");
        assertThat(Events.take()).noneMatch(event -> event.matches("load|new (Archive|Two)"));
    }

    @Test
    void breadcrumbsLackTheTitleOfARouteWhoseGuardHasRefused() {
        secure();
        routes(layout(Trail.class)
                .title("Shop")
                .notFoundView(Missing.class)
                .children(route("merger", Two.class).title("Merger").guard(Refuses.class)));
        open("/merger");
        assertThat(view(Trail.class).crumbs.getElement().getTextRecursively()).isEqualTo("Shop");
    }

    @Test
    void aBroadcastGetsNoAnswerForItsSenderFromCanAccess() {
        secure();
        routes(index(Home.class, One.class), layout(Archive.class).children(route(":id", Item.class, Two.class)));
        open("/");
        Navigator nav = view(One.class).nav;
        Threads.pushFromAPlainThread(() -> assertThat(nav.canAccess(new Home())).isTrue());
        access.user = "admin";
        Threads.pushFromTheRequestOf(
                "admin", () -> assertThat(nav.canAccess(new Item(1))).isFalse());
    }

    @Test
    void withNoAccessControlToBeFoundTheSitemapListsNothingAndSaysWhy() {
        secure();
        routes(route("open", One.class), layout(Archive.class).children(route(":id", Item.class, Two.class)));
        start();
        VaadinSession session = VaadinSession.getCurrent();
        SitemapPages pages = new SitemapPages(
                new DocumentEnvironment(session, Locale.ENGLISH, AppUrl.parse("/")),
                Sitemap.ofOpenPages().with(() -> Stream.of(new Item(1))),
                FlowRoutes.ofApplication(session),
                new ChecksWithoutUi(session.getService(), any -> true, true));
        try (LogCapture log = new LogCapture()) {
            assertThat(FlowDocuments.xml(pages)).doesNotContain("<loc>");
            assertThat(log.warnings()).singleElement().asString().contains("withDocumentChecks()");
        }
    }

    @Test
    void aUiListenerCountsWhateverClassItIsOf() {
        routes(route("open", One.class));
        start();
        VaadinService service = VaadinService.getCurrent();
        assertThat(UiListeners.whyUnknown(service)).isNull();
        // Its class is named as if it were in Flow's own package.
        service.addUIInitListener(new com.vaadin.flow.demo.Doorman());
        assertThat(UiListeners.whyUnknown(service)).contains("com.vaadin.flow.demo.Doorman", "trust-ui-listeners");
    }
}
