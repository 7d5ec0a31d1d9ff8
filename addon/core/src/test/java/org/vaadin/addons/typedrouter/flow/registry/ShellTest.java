package org.vaadin.addons.typedrouter.flow.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.below;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.SvgIcon;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.Version;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.menu.MenuConfiguration;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.MenuOptions;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** The shell that Vaadin's starter makes, around typed routes. */
class ShellTest extends MockApp {

    record Help() implements Destination {}

    @Layout
    @PermitAll
    public static class Main extends Probe.Frame {
        final List<String> titles = new ArrayList<>();
        final String atConstruction = nav.title().get();
        final SideNav menu = SideNavs.fromRoutes();

        public Main() {
            nav.title().subscribe(titles::add);
            add(menu);
        }
    }

    @Layout
    public static class WithHeader extends Probe.Frame {
        String header;

        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            header = MenuConfiguration.getPageHeader(outlet.getContent().orElseThrow())
                    .orElseThrow();
        }
    }

    @Layout("/admin")
    @ParentLayout(Main.class)
    @RolesAllowed("admin")
    public static class Admin extends Probe.Frame {}

    @Route("help")
    @PageTitle("Help")
    @Menu(order = 2, icon = "vaadin:question")
    @PermitAll
    public static class HelpView extends Probe {}

    @Route("reports")
    @Menu(title = "Reports", order = 0.5, icon = "icons/chart.svg")
    @RolesAllowed("admin")
    public static class ReportsView extends Probe {}

    @Route("notes/:id")
    @Menu
    @PermitAll
    public static class NoteView extends Probe implements HasDynamicTitle {
        @Override
        public String getPageTitle() {
            return "A note";
        }
    }

    @Route("untitled")
    public static class Untitled extends Probe {}

    @Menu
    @PermitAll
    public static class Last extends Probe {}

    @Menu(title = "Twice")
    @PermitAll
    public static class InBoth extends Probe {}

    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());

    private void secure(String user) {
        access.user = user;
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        shell(Main.class);
    }

    @Test
    void routesBelowAShellThatNoTreeDeclaresGetItWithItsParentAndItsRoles() {
        secure("admin");
        routes(below(Admin.class).children(route("admin/users", Help.class, One.class)));
        routes(below(Main.class).children(route("open", Two.class)));
        open("/admin/users");
        assertThat(views()).containsExactly("Main", "Admin", "One");
        Main main = view(Main.class);
        history.follow("/open");
        assertThat(view(Main.class)).isSameAs(main);

        access.user = "clerk";
        assertThat(main.nav.canAccess(new Help())).isFalse();
    }

    @Test
    void theDefaultLayoutWrapsAllButWhatHasChosenAnotherOrNone() {
        configure(settings -> settings.withDefaultLayout(Main.class));
        routes(
                route("one", One.class),
                route("list", Inner.class).children(route(":id", Item.class, Two.class)),
                route("login", Three.class).standalone(),
                layout(Views.Shell.class).children(route("own", Two.class)));
        routes(lazy("later", () -> RouteTree.of(index(Three.class))));
        open("/one");
        assertThat(Stream.of("/one", "/list/7", "/login", "/own", "/later").map(url -> {
                    history.follow(url);
                    return String.join(" ", views());
                }))
                .containsExactly("Main One", "Main Inner Two", "Three", "Shell Two", "Main Three");
    }

    @Test
    void standaloneIsOnlyForTheTop() {
        assertThatThrownBy(() -> RouteUrls.of(RouteTree.of(
                        layout(Main.class).children(route("a", One.class).standalone()))))
                .hasMessageContaining("Move it to the top");
    }

    @Test
    void aRouteThatHasLostTheShellIsNamedAtStartUp() {
        shell(Main.class);
        shell(Admin.class);
        routes(
                route("lost", One.class),
                route("login", Two.class).standalone(),
                layout(Inner.class).children(route("own", Two.class)),
                below(Main.class).children(route("fine", Two.class), route("admin/users", Three.class)));
        try (LogCapture log = new LogCapture()) {
            start();
            assertThat(log.warnings())
                    .satisfiesExactly(
                            main -> assertThat(main)
                                    .contains("$Main,", "[/lost (" + One.class.getName() + ")]", "default-layout"),
                            admin -> assertThat(admin)
                                    .contains("$Admin,", "[/admin/users (" + Three.class.getName() + ")]"));
        }
    }

    @Test
    void oneValueFollowsTheTitleOfTypedAndStockPages() {
        secure("clerk");
        stock(HelpView.class, NoteView.class);
        routes(below(Main.class)
                .children(
                        route("items/:id", Item.class, One.class)
                                .title(match ->
                                        "Item " + match.params(Item.class).id()),
                        route("photo", Two.class).title("Photo").modal(),
                        route("plain", Three.class)));
        open("/items/1");
        Main main = view(Main.class);
        for (String url : List.of("/items/2", "/photo", "/help", "/notes/1", "/plain")) {
            history.follow(url);
        }
        UI.getCurrent().navigate(HelpView.class);
        history.roundTrip();
        assertThat(main.atConstruction).isEqualTo("Item 1");
        assertThat(main.titles).containsExactly("Item 1", "Item 2", "Help", "A note", "", "Help");
    }

    @Test
    void vaadinsHeaderHasTheRoutesTitleOrElseTheRemedyIsNamed() {
        shell(WithHeader.class);
        stock(Untitled.class, HelpView.class);
        routes(below(WithHeader.class)
                .children(
                        route("items", Inner.class)
                                .title("Items")
                                .children(route(":id", Item.class, One.class).title("An item")),
                        layout(Views.Shell.class)
                                .children(route("inside", Two.class).title("Inside"))));
        try (LogCapture log = new LogCapture()) {
            open("/untitled");
            List<String> headers = Stream.of("/items/1", "/inside", "/help", "/untitled")
                    .map(url -> {
                        history.follow(url);
                        return view(WithHeader.class).header;
                    })
                    .toList();
            if (Version.getMajorVersion() >= 25) {
                assertThat(headers).containsExactly("Items", "Inside", "Help", "Untitled");
                assertThat(log.warnings()).isEmpty();
            } else {
                assertThat(headers).containsExactly("Inner", "Shell", "Help", "Untitled");
                assertThat(log.warnings())
                        .singleElement()
                        .asString()
                        .contains("$WithHeader calls", "title().subscribe");
            }
        }
    }

    @Test
    void aNotFoundViewHasTheTitleOfTheRouteThatDeclaresIt() {
        routes(route("items", Inner.class).title("Items").guard(Nothing.class).notFoundView(Missing.class));
        open("/items");
        assertThat(views()).containsExactly("Missing");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("Items");
    }

    public static class Nothing implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            throw new NotFoundException();
        }
    }

    private List<SideNavItem> menu(boolean annotations, String user) {
        secure(user);
        stock(HelpView.class, ReportsView.class, NoteView.class);
        configure(settings -> settings.withIncludeMenuAnnotations(annotations));
        routes(below(Main.class)
                .children(
                        route("last", Last.class).title("Last one"),
                        route("both")
                                .title("Both")
                                .menu(MenuOptions.icon("vaadin:users").withOrder(1))
                                .children(index(InBoth.class)),
                        route("one", One.class).title("One").menu()));
        open("/help");
        history.roundTrip();
        return view(Main.class).menu.getItems().stream()
                .filter(Component::isVisible)
                .toList();
    }

    @Test
    void menuAnnotationsJoinTheTreesMenuInTheirOrderAndOnce() {
        List<SideNavItem> items = menu(true, "admin");
        assertThat(items.stream()
                        .map(item -> item.getLabel()
                                + (item.getElement().hasAttribute("data-active") ? "* " : " ")
                                + item.getElement().getAttribute("path")))
                .containsExactly("One one", "Reports reports", "Both both", "Help* help", "Last one last");
        assertThat(((SvgIcon) items.get(1).getPrefixComponent()).getSrc()).isEqualTo("icons/chart.svg");
        assertThat(items.subList(2, 4))
                .extracting(item -> ((Icon) item.getPrefixComponent()).getIcon())
                .containsExactly("vaadin:users", "vaadin:question");
    }

    @Test
    void theyAreHiddenFromWhomTheyAreClosedTo() {
        assertThat(menu(true, "clerk"))
                .extracting(SideNavItem::getLabel)
                .containsExactly("One", "Both", "Help", "Last one");
    }

    @Test
    void andLeftOutUnlessTheApplicationAsks() {
        assertThat(menu(false, "admin")).extracting(SideNavItem::getLabel).containsExactly("One", "Both");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Inject {}

    public static class Injected extends Div implements RouteLoader<Help, String> {
        @Inject
        public Injected(String bean) {}

        @Override
        public String load(Help params, LoadContext context) {
            return "";
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/view", "/loader"})
    void aClassThatItsContainerDoesNotKnowIsToldTheRemedy(String url) {
        routes(layout(Inner.class)
                .errorView(Views.Oops.class)
                .children(
                        route("view", Injected.class),
                        route("loader", One.class).loader(Injected.class)));
        try (LogCapture log = new LogCapture()) {
            open(url);
            assertThat(log.errors())
                    .singleElement()
                    .asString()
                    .contains("$Injected has an @Inject constructor", "@Dependent and @Unremovable");
        }
    }

    public static class Slow implements RouteLoader<Help, String> {
        @Override
        public String load(Help path, LoadContext context) throws Exception {
            return SLOW.get();
        }
    }

    private static final CompletableFuture<String> SLOW = new CompletableFuture<>();

    @Test
    void aPendingViewHasTheTitleOfThePageThatItStandsFor() {
        routes(below(Main.class)
                .children(route("slow", Help.class, One.class)
                        .title("Slow")
                        .loader(Slow.class, LoaderOptions.deferred())
                        .pendingView(Two.class)));
        try {
            open("/slow");
            assertThat(views()).containsExactly("Main", "Two");
            assertThat(view(Main.class).nav.title().get()).isEqualTo("Slow");
        } finally {
            SLOW.complete("done");
        }
    }
}
