package org.vaadin.addons.typedrouter.flow.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationEvent;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.internal.NavigationStateRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;

class FailClosedTest extends Office {

    private static void assertNotFound() {
        assertThat(secretsMade()).isEmpty();
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "office/members/.",
                "office/members/%2e",
                "office/\ud861udit",
                "office/members/\ud800",
                "vault/files/./a",
                "vault/failures/.",
                "staff/."
            })
    void aPathThatCannotBeReadIsNotFoundEvenForAUserWhoMayEnter(String path) {
        openAs("admin");
        UI.getCurrent().navigate(path);
        assertNotFound();
        assertThat(history.entries()).containsExactly("/");

        history.follow("/relay");
        clientEvent(path, "link");
        assertNotFound();

        Relay.onEnter = event -> event.forwardTo(path);
        history.follow("/relay");
        assertNotFound();

        Relay.onEnter = event -> event.rerouteTo(path);
        history.follow("/relay");
        assertNotFound();

        UI ui = blankUi();
        ui.getInternals().getRouter().initializeUI(ui, new Location(path));
        assertNotFound();
    }

    @Test
    void aCatchAllRouteIsTheNotFoundViewOfSuchAPath() {
        routes(layout(Shell.class).children(index(One.class), route("*", Missing.class)));
        open("/");
        UI.getCurrent().navigate("a/.");
        assertNotFound();
    }

    @Test
    void aBlockerIsAskedBeforeSuchAPathTakesThePageAway() {
        openAs("clerk");
        List<BlockedNavigation> asked = new ArrayList<>();
        view(One.class).nav.block(attempt -> attempt.leavesView(), asked::add);
        UI.getCurrent().navigate("office/members/.");
        assertThat(views()).containsExactly("Shell", "One");
        asked.get(0).proceed();
        assertNotFound();
    }

    @Test
    void aStockViewStillGetsSuchAPathFromFlowAndHandlesGoOnWorking() {
        openAs("clerk");
        UI.getCurrent().navigate("echo/.");
        assertThat(views()).containsExactly("Echo");
        assertThat(view(Echo.class).text).isEqualTo(".");
        view(Echo.class).nav.navigate("/relay");
        assertThat(views()).containsExactly("Shell", "Relay");
    }

    @Test
    void aRouteAnnotationDoesNotMakeATypedRouteAStockOneWhenItsValuesDoNotFit() {
        openAs("clerk");
        history.follow("/vault/invoices/abc");
        assertNotFound();
    }

    @Test
    void aViewWithBothKindsOfRouteKeepsItsStockOne() {
        stock(Brochure.class);
        routes(layout(Shell.class)
                .notFoundView(Missing.class)
                .children(route("invoices/:id", Invoice.class, Brochure.class)));
        open("/brochure");
        assertThat(views()).containsExactly("Brochure");
        history.follow("/invoices/abc");
        assertNotFound();
    }

    @ParameterizedTest
    @ValueSource(strings = {"office/audit", "vault/invoices/1", "vault/failures/x", "staff/ann"})
    void whatFlowIsAboutToBuildByItselfIsRefusedWhateverThePath(String path) {
        openAs("clerk");
        UI ui = UI.getCurrent();
        Router router = ui.getInternals().getRouter();
        Location location = new Location(path);
        // Stands for any way past the leave event, where the router takes a navigation over.
        new NavigationStateRenderer(router.resolveNavigationTarget(location).orElseThrow()) {
            @Override
            protected Optional<Integer> handleTriggeredBeforeEvent(NavigationEvent event, BeforeEvent before) {
                return before instanceof BeforeLeaveEvent
                        ? Optional.empty()
                        : super.handleTriggeredBeforeEvent(event, before);
            }
        }.handle(new NavigationEvent(router, location, ui, NavigationTrigger.PROGRAMMATIC));
        assertNotFound();
    }

    public static class Plain extends Div {}

    public static class Refusing implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            throw new NotFoundException();
        }
    }

    @Test
    void aUiListenerThatNavigatesBeforeTheRouterIsInstalledMeetsTheGuardToo() {
        onEachUi(ui -> ui.navigate("plain"));
        routes(layout(Shell.class)
                .notFoundView(Missing.class)
                .children(index(One.class), route("plain", Plain.class).guard(Refusing.class)));
        start();
        blankUi();
        assertNotFound();
    }
}
