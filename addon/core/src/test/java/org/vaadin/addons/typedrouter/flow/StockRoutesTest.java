package org.vaadin.addons.typedrouter.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteNotFoundError;
import com.vaadin.flow.router.RouterLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Flow's renderer shows stock routes, and the router follows it or steps in as far as it must. */
class StockRoutesTest extends MockApp {

    private static Consumer<BeforeEnterEvent> onEnter;

    record Filter(@UrlDefault("1") int page) {}

    public static class Frame extends Div implements RouterLayout {}

    @Route(value = "person", layout = Frame.class)
    public static class Person extends Probe implements HasUrlParameter<String> {
        final boolean builtByFlow = StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("getRouteTarget")));
        String name;

        @Override
        public void setParameter(BeforeEvent event, String value) {
            name = value;
        }
    }

    @Route("deciding")
    public static class Deciding extends Probe {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            Events.add("decided");
            onEnter.accept(event);
        }
    }

    @Route("listing")
    public static class Listing extends Probe {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
    }

    @Route("preserved")
    @PreserveOnRefresh
    public static class Preserved extends Listing {}

    @PreserveOnRefresh
    public static class TypedPreserved extends Probe {}

    @Route("redirecting")
    public static class Redirecting extends Div {
        public Redirecting() {
            throw Redirect.to(new Item(3));
        }
    }

    public static class WithOutlet extends Div implements RouterLayout {
        final Outlet outlet = new Outlet();

        public WithOutlet() {
            add(new Div(outlet));
            outlet.setContext(String.class, "given");
        }
    }

    @Route(value = "inside", layout = WithOutlet.class)
    public static class Inside extends Probe {
        final String context = nav.context(String.class).get();
    }

    public static class Failed extends Probe implements HasErrorParameter<ArithmeticException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<ArithmeticException> parameter) {
            return 500;
        }
    }

    public static class ForSession extends Probe {}

    @BeforeEach
    void declare() {
        stock(Person.class, Deciding.class, Listing.class, Preserved.class, Redirecting.class, Inside.class);
        errorView(Failed.class);
        routes(
                layout(Frame.class).children(route("one", One.class), route("items/:id", Item.class, Two.class)),
                route("typed-preserved", TypedPreserved.class));
    }

    private static UI ui() {
        return UI.getCurrent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ann Lee", "50%", "a%20b", "åäö"})
    void flowBuildsAStockViewAndGivesItTheValueAsItWasGiven(String name) {
        open("/one");
        Person person = ui().navigate(Person.class, name).orElseThrow();
        assertThat(person.name).isEqualTo(name);
        assertThat(person.builtByFlow).isTrue();

        person.nav.setSearchParams(SearchParams.of("a", "1"));
        ui().refreshCurrentRoute(false);
        assertThat(view(Person.class))
                .isNotSameAs(person)
                .extracting(again -> again.name)
                .isEqualTo(name);
        assertThat(history.url()).endsWith("?a=1");
    }

    @Test
    void soItDoesPastABlockerAndForAHandle() {
        open("/one");
        view(One.class).nav.block(attempt -> true, BlockedNavigation::proceed);
        Person person = ui().navigate(Person.class, "Ann Lee").orElseThrow();
        assertThat(person.name).isEqualTo("Ann Lee");
        assertThat(person.builtByFlow).isTrue();

        person.nav.navigate("/one");
        view(One.class).nav.navigate("/person/kim");
        assertThat(view(Person.class).builtByFlow).isTrue();
        assertThat(history.entries()).containsExactly("/one", "/person/kim");
    }

    @Test
    void aPathPastTheRoutersLimitIsServed() {
        open("/one");
        history.follow("/person/" + "x".repeat(1800));
        assertThat(view(Person.class).name).hasSize(1800);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStockViewForwardsReroutesAndRedirectsToATypedRouteInOneEntry(boolean byFlow) {
        Map<Consumer<BeforeEnterEvent>, String> ways = Map.of(
                event -> event.forwardTo("items/3"), "/items/3",
                event -> event.rerouteTo("items/3"), "/deciding",
                event -> Navigator.of(ui()).navigate(new Item(3)), "/items/3",
                event -> {
                            throw Redirect.to(new Item(3));
                        },
                        "/items/3");
        open("/one");
        ways.forEach((way, url) -> {
            onEnter = way;
            if (byFlow) {
                ui().navigate("deciding");
            } else {
                history.follow("/deciding");
            }
            assertThat(views()).containsExactly("Two");
            assertThat(history.entries()).containsExactly("/one", url);
            history.back();
        });
    }

    @Test
    void aConstructorRedirectsInAUiThatHasNotUsedTheRouter() {
        start();
        ui().navigate("redirecting");
        assertThat(view(Two.class).nav.url().get()).hasToString("/items/3");
    }

    @Test
    void backAfterARerouteWithAQueryAsksAgainAndItsHandlesReadThatQuery() {
        onEnter = event -> event.rerouteTo("listing", QueryParameters.of("page", "4"));
        open("/one");
        ui().navigate("deciding");
        assertThat(view(Listing.class).filter.get().page()).isEqualTo(4);
        assertThat(history.url()).isEqualTo("/deciding");
        history.follow("/one");
        Events.clear();
        history.back();
        assertThat(Events.take()).contains("decided");
        assertThat(view(Listing.class).filter.get().page()).isEqualTo(4);
    }

    /** Flow has the exception under a private name only. */
    @Test
    void aHandleInFlowsErrorViewHasTheExceptionAndListenersHearOfIt() {
        List<String> reports = new ArrayList<>();
        configure(settings -> settings.withListener(
                report -> reports.add(report.url() + " " + report.action() + " " + report.outcome())));
        ArithmeticException thrown = new ArithmeticException();
        onEnter = event -> {
            throw thrown;
        };
        open("/one");
        reports.clear();
        ui().navigate("deciding");
        assertThat(view(Failed.class).nav.error()).containsSame(thrown);
        ui().navigate("listing");
        assertThat(reports).containsExactly("/deciding PUSH FAILED", "/listing PUSH SHOWN");
    }

    @Test
    void aStockViewIsInItsLayoutsOutletWithItsContextFromTheFirstTimeOn() {
        open("/one");
        for (int time = 0; time < 2; time++) {
            Inside inside = ui().navigate(Inside.class).orElseThrow();
            assertThat(inside.findAncestor(WithOutlet.class).outlet.getContent())
                    .containsSame(inside);
            assertThat(inside.context).isEqualTo("given");
            ui().navigate("one");
        }
    }

    @Test
    void aPreservedStockViewKeepsItsInstanceAndWritesToTheNewUi() {
        open("/preserved?page=2");
        Preserved preserved = view(Preserved.class);
        reload();
        assertThat(view(Preserved.class)).isSameAs(preserved);
        preserved.filter.update(filter -> new Filter(filter.page() + 1));
        assertThat(history.url()).isEqualTo("/preserved?page=3");
    }

    @Test
    void theSessionLetsGoOfATypedPreservedPageWhenItsUiIsRemoved() {
        open("/typed-preserved");
        PreservedPages pages = (PreservedPages) assertThat(UiRouter.of(ui()).fromBrowser())
                .extracting("preserved")
                .actual();
        assertThat(pages.isRemembered()).isTrue();
        ui().close();
        ComponentUtil.onComponentDetach(ui());
        assertThat(pages.isRemembered()).isFalse();
    }

    @Test
    void aSessionRouteGoesBeforeATypedRouteOfItsPath() {
        open("/items/1");
        RouteConfiguration.forSessionScope().setRoute("one", ForSession.class);
        ui().navigate("one");
        assertThat(views()).containsExactly("ForSession");
        history.back();
        history.follow("/one");
        assertThat(views()).containsExactly("ForSession");
    }

    @Test
    void aTypedRouteThatIsRemovedFromFlowsRegistryIsGone() {
        open("/items/1");
        RouteConfiguration.forApplicationScope().removeRoute("one");
        history.follow("/one");
        assertThat(ui().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
    }
}
