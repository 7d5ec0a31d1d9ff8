package org.vaadin.addons.typedrouter.flow.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.Version;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Two;

class RouteListCacheTest extends MockApp {

    @BeforeEach
    void openOne() {
        routes(RouteTree.route("one", One.class));
        open("/one");
    }

    private static Router router() {
        VaadinService service = VaadinService.getCurrent();
        return RouteListCache.around(service.getRouter(), service);
    }

    private static List<RouteData> listed() {
        return router().getRegistry().getRegisteredRoutes();
    }

    private static List<String> templates() {
        return listed().stream().map(RouteData::getTemplate).toList();
    }

    @Test
    void on25TheListIsBuiltOnceAndTheRestIsFlows() {
        assertThat(listed() == listed()).isEqualTo(Version.getMajorVersion() > 24);
        assertThat(router().getRegistry().getNavigationTarget("one")).contains(One.class);
    }

    @Test
    void itKnowsTheApplicationsErrorViews() {
        Router flows = VaadinService.getCurrent().getRouter();
        for (Exception error : List.of(new AccessDeniedException(), new NotFoundException(), new Exception())) {
            assertThat(router().getErrorNavigationTarget(error).orElseThrow().getNavigationTarget())
                    .isEqualTo(
                            flows.getErrorNavigationTarget(error).orElseThrow().getNavigationTarget());
        }
        assertThat(router().resolveRouteNotFoundNavigationTarget()).isPresent();
    }

    @Test
    void itFollowsEachChangeOfTheApplicationsRoutesEvenWhileThatIsBeingMade() {
        RouteConfiguration routes = RouteConfiguration.forApplicationScope();
        assertThat(templates()).contains("one").doesNotContain("two");

        routes.update(() -> {
            routes.setRoute("two", Two.class);
            assertThat(templates()).contains("one", "two");
            routes.removeRoute("one");
            assertThat(templates()).doesNotContain("one");
        });
        assertThat(templates()).contains("two").doesNotContain("one");

        routes.removeRoute("two");
        assertThat(templates()).doesNotContain("two");
    }

    @Test
    void aSessionsOwnRoutesAreListedForItAlone() {
        assertThat(templates()).doesNotContain("two");

        RouteConfiguration.forSessionScope().setRoute("two", Two.class);
        assertThat(templates()).contains("one", "two");

        RouteConfiguration.forSessionScope().removeRoute("two");
        assertThat(templates()).doesNotContain("two");
    }
}
