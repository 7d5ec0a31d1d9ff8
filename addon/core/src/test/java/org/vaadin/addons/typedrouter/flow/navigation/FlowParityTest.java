package org.vaadin.addons.typedrouter.flow.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveEvent.ContinueNavigationAction;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.OptionalParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.RouterLayout;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;

/** The router fires Flow's events itself, so stock views must not be able to tell whether it is in use. */
class FlowParityTest extends MockApp {

    private static ContinueNavigationAction postponed;

    /** Logs all that Flow tells it, and makes no handle. */
    public abstract static class Stock extends Div
            implements BeforeEnterObserver, BeforeLeaveObserver, AfterNavigationObserver {

        protected Stock() {
            log("new");
            addAttachListener(event -> log("attach"));
            addDetachListener(event -> log("detach"));
        }

        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            log("enter " + describe(event) + " " + event.isErrorEvent() + " " + event.isRefreshEvent());
        }

        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            log("leave " + describe(event));
        }

        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            log("after " + event.getLocation().getPathWithQueryParameters() + " " + event.getRouteParameters() + " "
                    + event.getActiveChain().size());
        }

        final void log(String what) {
            Events.add(getClass().getSimpleName() + " " + what);
        }
    }

    private static String describe(BeforeEvent event) {
        return event.getNavigationTarget().getSimpleName() + " "
                + event.getLocation().getPathWithQueryParameters() + " " + event.getRouteParameters() + " "
                + event.getLayouts().size() + " " + event.getTrigger();
    }

    public static class Main extends Stock implements RouterLayout {}

    @ParentLayout(Main.class)
    public static class Section extends Stock implements RouterLayout {}

    @Route(value = "a/:id?", layout = Section.class)
    @PageTitle("A")
    public static class A extends Stock {}

    @Route(value = "b", layout = Main.class)
    public static class B extends Stock implements HasUrlParameter<Integer>, HasDynamicTitle {
        @Override
        public void setParameter(BeforeEvent event, @OptionalParameter Integer value) {
            log("parameter " + value);
        }

        @Override
        public String getPageTitle() {
            return "Dynamic";
        }
    }

    @Route("detour")
    public static class Detouring extends Stock {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            super.beforeEnter(event);
            switch (event.getLocation()
                    .getQueryParameters()
                    .getSingleParameter("do")
                    .orElse("")) {
                case "forward" -> event.forwardTo(A.class, new RouteParameters("id", "5"));
                case "reroute" -> event.rerouteTo(B.class, 6);
                case "error" -> event.rerouteToError(new ArithmeticException("asked"), "custom");
                case "throw" -> throw new ArithmeticException("thrown");
                default -> {}
            }
        }

        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            super.beforeLeave(event);
            postponed = event.postpone();
        }
    }

    @ParentLayout(Main.class)
    public static class Failed extends Stock implements HasErrorParameter<ArithmeticException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<ArithmeticException> parameter) {
            log("error " + parameter.getException().getMessage() + " " + parameter.getCustomMessage());
            return 500;
        }
    }

    private List<String> run(boolean withRouter, Consumer<UI> scenario) {
        start();
        UI ui = UI.getCurrent();
        ui.addBeforeEnterListener(event -> Events.add("UI enter " + describe(event)));
        ui.addAfterNavigationListener(event -> Events.add("UI after"));
        ui.navigate("a/1");
        if (withRouter) {
            Navigator.of(ui);
        }
        Events.clear();
        scenario.accept(ui);
        assertThat(UiRouter.of(ui).fromFlow().isAwake()).isEqualTo(withRouter);
        Events.add("at " + ui.getActiveViewLocation().getPathWithQueryParameters() + " titled "
                + ui.getInternals().getTitle() + " showing "
                + ui.getActiveRouterTargetsChain().stream()
                        .map(view -> view.getClass().getSimpleName())
                        .toList());
        List<String> events = Events.take();
        MockVaadin.tearDown();
        return events;
    }

    private void assertSame(Consumer<UI> scenario) {
        stock(A.class, B.class, Detouring.class);
        errorView(Failed.class);
        assertThat(run(true, scenario)).hasSizeGreaterThan(3).containsExactlyElementsOf(run(false, scenario));
    }

    @Test
    void navigatingBetweenViewsAndLayouts() {
        assertSame(ui -> {
            ui.navigate("a/2", QueryParameters.of("q", "x y"));
            ui.navigate(B.class, 7);
            ui.navigate(A.class);
        });
    }

    @Test
    void refreshingTheRouteOrTheWholeChain() {
        assertSame(ui -> {
            ui.refreshCurrentRoute(false);
            ui.refreshCurrentRoute(true);
        });
    }

    @Test
    void forwardingReroutingAndErrors() {
        for (String detour : List.of("forward", "reroute", "error", "throw")) {
            assertSame(ui -> ui.navigate("detour", QueryParameters.of("do", detour)));
        }
    }

    @Test
    void postponingAndProceeding() {
        assertSame(ui -> {
            ui.addBeforeLeaveListener(event -> Events.add("UI leave"));
            ui.navigate("detour");
            ui.navigate("b");
            Events.add("waiting at " + ui.getActiveViewLocation().getPath());
        });
        stock(A.class, B.class, Detouring.class);
        assertThat(run(true, ui -> {
                    ui.navigate("detour");
                    ui.navigate("b");
                    Events.clear();
                    postponed.proceed();
                }))
                .startsWith("UI enter B b {} 1 UI_NAVIGATE")
                .endsWith("at b titled Dynamic showing [B, Main]");
    }
}
