package org.vaadin.addons.typedrouter.navigation.internal.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.flow.document.FlowDocuments;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteCondition;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A route that is switched off. The access matrix has each way in. */
class ConditionsTest extends MockApp {

    private static volatile BooleanSupplier flag;

    record Reports() implements Destination {}

    record Shop(String tenant) implements Destination {}

    public static class Flag implements RouteCondition {
        @Override
        public boolean holds(GuardContext context) {
            return flag.getAsBoolean();
        }
    }

    public static class Figures implements RouteLoader<Reports, String> {
        @Override
        public String load(Reports reports, LoadContext context) {
            Events.add("load");
            return "figures";
        }
    }

    public static class WithMenu extends Probe.Frame {
        final SideNav menu = SideNavs.fromRoutes();

        public WithMenu() {
            add(menu);
        }
    }

    @BeforeEach
    void declare() {
        flag = () -> false;
        configure(RouterSettings::withDocumentChecks);
        routes(layout(WithMenu.class)
                .notFoundView(Missing.class)
                .errorView(Oops.class)
                .children(
                        index(One.class).title("Home").menu(),
                        route("reports", Reports.class, Inner.class)
                                .onlyIf(Flag.class)
                                .loader(Figures.class)
                                .notFoundView(Three.class)
                                .title("Reports")
                                .menu()
                                .children(route("sales", Two.class)),
                        route("shops/:tenant", Shop.class, Two.class)
                                .onlyIf(context ->
                                        context.params(Shop.class).tenant().equals("north"))));
    }

    private List<String> menu() {
        history.roundTrip();
        return view(WithMenu.class).menu.getItems().stream()
                .filter(Component::isVisible)
                .map(SideNavItem::getLabel)
                .toList();
    }

    private static int statusOf(String url) {
        return FlowDocuments.answer(VaadinSession.getCurrent(), AppUrl.parse(url))
                .status();
    }

    private static String sitemap() {
        Sitemap sitemap =
                Sitemap.ofOpenPages().with(() -> Stream.of(new Reports(), new Shop("north"), new Shop("south")));
        return FlowDocuments.xml(FlowDocuments.sitemapPages(VaadinSession.getCurrent(), sitemap, any -> true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/reports", "/reports/sales", "/reports/unknown", "/shops/south"})
    void itLooksAsIfItHadNeverBeenDeclared(String url) {
        open(url);
        assertThat(views()).containsExactly("WithMenu", "Missing");
        assertThat(history.url()).isEqualTo(url);
        assertThat(view(WithMenu.class).nav.title().get()).isEmpty();
        assertThat(statusOf(url)).isEqualTo(404);
        assertThat(Events.take("load")).isEmpty();
    }

    @Test
    void menusLinksAndTheSitemapFollowTheSwitch() {
        open("/");
        Navigator nav = view(WithMenu.class).nav;
        assertThat(menu()).containsExactly("Home");
        assertThat(nav.canAccess(new Reports())).isFalse();
        assertThat(sitemap()).contains("/shops/north<").doesNotContain("south", "reports");

        flag = () -> true;
        nav.revalidate();
        assertThat(menu()).containsExactly("Home", "Reports");
        assertThat(sitemap()).contains("/reports<");
        assertThat(statusOf("/reports/sales")).isEqualTo(200);
    }

    @Test
    void aPageThatShowsGoesAtTheNextRevalidation() {
        flag = () -> true;
        open("/reports/sales");
        assertThat(views()).containsExactly("WithMenu", "Inner", "Two");

        flag = () -> false;
        view(Two.class).nav.revalidate();
        assertThat(menu()).containsExactly("Home");
        assertThat(views()).containsExactly("WithMenu", "Missing");
    }

    @Test
    void aConditionThatFailsClosesItsRouteAloneAndSaysWhy() {
        flag = () -> {
            throw new IllegalStateException("The flags are down");
        };
        try (LogCapture log = new LogCapture()) {
            open("/");
            assertThat(menu()).containsExactly("Home");
            history.follow("/reports");
            assertThat(views()).containsExactly("WithMenu", "Oops");
            assertThat(log.warnings()).singleElement().asString().contains("A condition of /reports failed");
            assertThat(log.errors()).containsExactly("The flags are down");
        }
    }
}
